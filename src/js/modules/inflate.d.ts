// The build writes the module itself, from Arjun Barrett's fflate (MIT).
export { gunzipSync } from "fflate";
