// Where the bearings come from, and what is done with the recording.
import { useState } from "preact/hooks";
import { krakenAddress, listenTo, poll, serial } from "../../devices/finders.js";
import { beginAfresh, changeLive, connect, live, playExample, playFile, saveDrive, stopLive } from "../../state/live/session.js";
import { openOwn } from "../../state/plot/opening.js";
import * as store from "../../state/plot/store.js";
import { Button, FileButton } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

export function Sources() {
  const { link, replay, paused, drive } = live.value;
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
            <Button id="pause" aria-pressed={paused} onClick={() => changeLive({ paused: !paused })}>
              Pause
            </Button>
            <Button id="stop" onClick={stopLive}>
              {link ? "Disconnect" : "End the replay"}
            </Button>
          </>
        )}
        {!replay && drive.count > 0 && (
          <>
            <Button id="save" onClick={() => void saveDrive()}>
              Save the drive
            </Button>
            <Button id="keep-plot" onClick={() => openOwn(store.plot.value, "new")}>
              Keep as a plot
            </Button>
            <Button id="afresh" onClick={() => void beginAfresh()}>
              New drive
            </Button>
          </>
        )}
      </p>
      <div hidden={(link ?? replay) !== undefined}>
        <Field
          id="address"
          label="A KrakenSDR's address"
          placeholder="192.168.50.5"
          shape="address"
          value={typed}
          onText={setTyped}
        />
        <p class="controls">
          <Button
            id="connect"
            class="primary"
            disabled={!url}
            onClick={() => url && connect(url.host, (...rest) => poll(url, ...rest), true)}
          >
            Connect{url && ` to ${url.host}`}
          </Button>
        </p>
        <small>
          The KrakenSDR's older software needs a relay: run <code>littrow relay</code> with its address, a command of the package,
          and give the address that it prints.
        </small>
        {serial ? (
          <p class="controls">
            <Button id="serial" onClick={() => void openPort()}>
              Connect a serial port
            </Button>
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
        <p class="controls">
          <Button id="example" onClick={playExample}>
            Watch an example
          </Button>
          <FileButton id="replay-file" onFile={playFile}>
            Replay a file
          </FileButton>
        </p>
      </div>
    </>
  );
}
