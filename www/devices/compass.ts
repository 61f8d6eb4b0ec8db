// The phone's own compass, which is magnetic.

export interface Pointing {
  bearing: number;
  /** The standard deviation, in degrees, of the compass readings that were averaged to give `bearing`. */
  spread: number;
  /** The degrees by which iOS says that its compass may be out. */
  accuracy?: number;
}

/** What Safari adds to the event and to its class. */
type Orientation = DeviceOrientationEvent & { webkitCompassHeading?: number; webkitCompassAccuracy?: number };
type Asking = { requestPermission?: (absolute?: boolean) => Promise<string> };

const DEGREE = Math.PI / 180;

/** The milliseconds over which compass readings are averaged, and the timeout for the first reading. */
const WINDOW = 1000;
const PATIENCE = 3000;

let readings: { bearing: number; time: number }[] = [];
let accuracy: number | undefined;
let listening: AbortController | undefined;

/** Returns the bearing of the top of the screen, or of the back camera if the phone is nearer upright than flat. */
function bearingOf({
  absolute,
  alpha,
  beta,
  gamma,
  webkitCompassHeading,
  webkitCompassAccuracy,
}: Orientation): number | undefined {
  // The sensors report the device's own top edge, which in landscape is to one side.
  const turned = window.screen.orientation?.angle ?? 0;
  // The device's top edge is up in portrait, but an iPad measures `screen.orientation.angle` from landscape. The older
  // `window.orientation` measures from portrait.
  const fromPortrait = (window as { orientation?: number }).orientation ?? turned;
  if (webkitCompassHeading !== undefined)
    return (webkitCompassAccuracy ?? 0) < 0 ? undefined : webkitCompassHeading + fromPortrait;
  if (!absolute || alpha === null) return undefined;
  const [tilt, roll] = [(beta ?? 0) * DEGREE, (gamma ?? 0) * DEGREE];
  const [right, ahead] = [-Math.sin(roll), Math.sin(tilt) * Math.cos(roll)];
  return (Math.hypot(right, ahead) > Math.SQRT1_2 ? Math.atan2(right, ahead) / DEGREE : turned) - alpha;
}

/** Returns the mean bearing over the last second. A motionless phone sends no events, so the last earlier reading counts too. */
export function pointing(): Pointing | undefined {
  const since = performance.now() - WINDOW;
  readings = readings.filter((reading, index) => (readings[index + 1]?.time ?? Infinity) > since || reading.time > since);
  let [east, north, total] = [0, 0, 0];
  readings.forEach(({ bearing, time }, index) => {
    const held = (readings[index + 1]?.time ?? performance.now() + 1) - Math.max(time, since);
    [east, north, total] = [east + held * Math.sin(bearing * DEGREE), north + held * Math.cos(bearing * DEGREE), total + held];
  });
  if (total === 0) return undefined;
  const spread = Math.sqrt(-2 * Math.log(Math.min(1, Math.hypot(east, north) / total))) / DEGREE;
  return { bearing: (Math.atan2(east, north) / DEGREE + 360) % 360, spread: Math.min(spread, 180), accuracy };
}

export function stopCompass(): void {
  listening?.abort();
  readings = [];
}

/** Starts the compass, and resolves at its first reading. Call this function from a tap. */
export async function startCompass(): Promise<void> {
  stopCompass();
  const { signal } = (listening = new AbortController());
  const refusal = (why: string): Error => new Error(why);
  if (!("DeviceOrientationEvent" in window)) throw refusal("This browser gives no compass here; it needs an https address.");
  const answer = await (DeviceOrientationEvent as Asking).requestPermission?.(true).catch(() => "denied");
  if (answer === "denied")
    throw refusal("This page is not allowed the compass; the browser's settings for this site can allow it.");
  await new Promise<void>((resolve, reject) => {
    const read = (event: Event): void => {
      const bearing = bearingOf(event as Orientation);
      if (bearing === undefined) return;
      accuracy = (event as Orientation).webkitCompassAccuracy;
      readings.push({ bearing, time: performance.now() });
      resolve();
    };
    for (const name of ["deviceorientationabsolute", "deviceorientation"]) addEventListener(name, read, { signal });
    setTimeout(() => reject(refusal("This device has no compass, or it is not yet calibrated.")), PATIENCE);
  });
}
