import { memo, useEffect, useState } from "react";
import { onDemand } from "../../../ui/onDemand";
import { useTab } from "../../../ui/useTab";
import { useTouch } from "../../../ui/useTouch";
import { createCompleter } from "./completer";
import { followKeyboard } from "./keyboard";
import { Suggestions } from "./Suggestions";

const PhoneKeys = onDemand(async () => (await import("./PhoneKeys")).PhoneKeys);

export const TypingAids = memo(function TypingAids() {
  const tab = useTab();
  const touch = useTouch();
  const [completer] = useState(() => createCompleter(tab));
  useEffect(() => completer.follow(), [completer]);
  useEffect(() => followKeyboard(tab, completer), [tab, completer]);
  return (
    <>
      <Suggestions completer={completer} />
      {touch && <PhoneKeys />}
    </>
  );
});
