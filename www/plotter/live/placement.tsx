// The choice of where a receiver with no GPS is.
import { live } from "../../state/live/session.js";
import { givenVehicle, placement, setPlacement, vehicleNow } from "../../state/live/vehicle.js";
import { Button } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

function PhoneState() {
  // The panel's own tick brings this up to date as the position ages.
  void live.value;
  const vehicle = vehicleNow();
  if (!vehicle) return <small class="error">Waiting for this phone's position.</small>;
  return vehicle.heading === undefined ? (
    <small class="error">Drive on, so that the phone learns the car's course.</small>
  ) : (
    <small>The array's front is taken to point along the car's course.</small>
  );
}

export function PlacementForm() {
  const [{ source, place, heading, north }, { faults }] = [placement.value, givenVehicle.value];
  return (
    <div id="placement">
      {source === "own" && <p>The receiver gives no position of its own. Where is it?</p>}
      <p class="controls">
        <Button
          id="by-phone"
          class={source === "own" ? "primary" : ""}
          aria-pressed={source === "phone"}
          onClick={() => setPlacement({ source: "phone" })}
        >
          With this phone
        </Button>
        <Button id="by-place" aria-pressed={source === "given"} onClick={() => setPlacement({ source: "given" })}>
          At a fixed place
        </Button>
      </p>
      {source === "phone" && <PhoneState />}
      {source === "given" && (
        <div class="fields">
          {/* A place takes effect only when it is whole, since rows are placed for good as they come. */}
          <Field
            id="given-place"
            label="Receiver's position"
            wide
            value={place}
            fault={faults.place}
            onDone={(place) => setPlacement({ place })}
          />
          <Field
            id="given-heading"
            label="Heading of the array (°)"
            shape="number"
            value={heading}
            fault={faults.heading}
            onDone={(heading) => setPlacement({ heading })}
          />
          <Field
            id="given-north"
            label="From north"
            choices={Object.entries({ true: "True", magnetic: "Magnetic" })}
            value={north}
            onText={(north) => setPlacement({ north })}
          />
        </div>
      )}
    </div>
  );
}
