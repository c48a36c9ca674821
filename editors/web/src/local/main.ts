// The entry of the page that `tpdc ide` serves.
import { launch } from "../main";
import { server } from "./server";

launch(server);
