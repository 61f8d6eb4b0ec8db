// The last calibration, kept for later plots. It is an error model as the library writes it, which has its own version.

const KEY = "littrow.calibration";

export function keptCalibration(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export const keepCalibration = (errors: string): void => localStorage.setItem(KEY, errors);
