// Where the bearings come from, and what is done with the recording.
import { useState } from "preact/hooks";
import { krakenAddress, listenTo, poll, serial } from "../devices/finders.js";
import { $ } from "../shared/dom.js";
import { beginAfresh, change, connect, playExample, playFile, save, stop, type Session } from "./session.js";

export function Sources({ link, replay, paused, drive }: Session) {
  const [[typed, setTyped], [baud, setBaud]] = [useState(""), useState(4800)];
  const url = typed.trim() ? krakenAddress(typed.trim()) : undefined;
  const openPort = async (): Promise<void> => {
    // The chooser is refused when it is cancelled.
    const port = await serial?.requestPort().catch(() => undefined);
    if (port) connect("the serial port", (...rest) => listenTo(port, baud, ...rest));
  };
  return (
    <>
      <p class="controls">
        {(link ?? replay) && (
          <>
            <button type="button" id="pause" aria-pressed={paused} onClick={() => change({ paused: !paused })}>
              Pause
            </button>
            <button type="button" id="stop" onClick={stop}>
              {link ? "Disconnect" : "End the replay"}
            </button>
          </>
        )}
        {!replay && drive.count > 0 && (
          <>
            <button type="button" id="save" onClick={() => void save()}>
              Save the drive
            </button>
            <button type="button" id="afresh" onClick={() => void beginAfresh()}>
              New drive
            </button>
          </>
        )}
      </p>
      <div hidden={link !== undefined}>
        <p class="controls">
          <button type="button" id="example" onClick={playExample}>
            Watch an example
          </button>
          <button type="button" onClick={() => $("file").click()}>
            Replay a file
          </button>
          <input
            id="file"
            type="file"
            hidden
            onChange={({ currentTarget }) => {
              if (currentTarget.files?.[0]) playFile(currentTarget.files[0]);
              currentTarget.value = "";
            }}
          />
        </p>
        <h2>Connect</h2>
        <div class="field">
          <label>
            A KrakenSDR's address
            <input
              id="address"
              placeholder="192.168.50.5"
              inputMode="url"
              autocomplete="off"
              spellcheck={false}
              onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            />
          </label>
        </div>
        <p class="controls">
          <button
            type="button"
            id="connect"
            disabled={!url}
            onClick={() => url && connect(url.host, (...rest) => poll(url, ...rest))}
          >
            Connect{url && ` to ${url.host}`}
          </button>
        </p>
        <small>
          Its older software needs a relay: run <code>littrow-relay</code>, a command of the package, and give the address that it
          prints.
        </small>
        {serial ? (
          <p class="controls">
            <button type="button" id="serial" onClick={() => void openPort()}>
              Connect a serial port
            </button>
            <select
              aria-label="Speed of the port"
              value={baud}
              onChange={({ currentTarget }) => setBaud(Number(currentTarget.value))}
            >
              {[4800, 9600, 38_400, 115_200].map((rate) => (
                <option value={rate}>{rate} baud</option>
              ))}
            </select>
          </p>
        ) : (
          <p>
            <small>This browser has no serial ports, so a Doppler set can only be replayed from a file.</small>
          </p>
        )}
      </div>
    </>
  );
}
