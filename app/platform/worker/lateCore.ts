/** The parts of the core that an everyday line does not need. A call that needs them waits, and is made again. */
import { type LateParts, NotLoaded } from "../../../core/page";
import { notDownloaded } from "../../model/wording";

type Call = (...parameters: never[]) => unknown;
type Waiting<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (...parameters: Parameters<Calls[Name]>) => Promise<ReturnType<Calls[Name]>>;
};

export function createLateCore<Parts extends LateParts>(loadParts: () => Promise<Parts>) {
  let parts: Parts | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let reads = Promise.resolve();

  function late(): Parts {
    if (!parts) throw new NotLoaded();
    return parts;
  }

  async function load(): Promise<void> {
    parts = await loadParts().catch(() => {
      throw new Error(notDownloaded);
    });
  }

  function queued<Value>(call: () => Value | Promise<Value>): Promise<Value> {
    const result = last.then(call);
    last = result.catch(() => {});
    return result;
  }

  async function run(call: () => unknown): Promise<unknown> {
    try {
      return call();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await load();
      return call();
    }
  }

  /** A call that changes something waits for those before it, and holds up those after it. */
  function holding(call: () => unknown): Promise<unknown> {
    return queued(() => reads.then(() => run(call)));
  }

  /** One that only reads lets other readers pass, so a slow download keeps no everyday line waiting. */
  async function passing(call: () => unknown): Promise<unknown> {
    const { result } = await queued(() => {
      const result = run(call);
      reads = Promise.allSettled([reads, result]).then(() => {});
      return { result };
    });
    return result;
  }

  /** Colours and completions hold up nothing, and their failure is not the worker's. */
  function dispensable(call: () => unknown): Promise<unknown> {
    return queued(call)
      .catch(async (error: unknown) => {
        if (!(error instanceof NotLoaded)) throw error;
        await load();
        return queued(call);
      })
      .catch((cause: unknown) => {
        throw new Error("There are no hints for now.", { cause });
      });
  }

  const through =
    (run: (call: () => unknown) => Promise<unknown>) =>
    <Calls extends Record<string, Call>>(calls: Calls): Waiting<Calls> => {
      const waiting: unknown = Object.fromEntries(
        Object.entries(calls).map(([name, call]) => [name, (...parameters: never[]) => run(() => call(...parameters))]),
      );
      return waiting as Waiting<Calls>;
    };

  /** It replies at once, so that the page does not take the download for work. */
  const preload = (): void => void load().catch(() => {});

  return { late, preload, changing: through(holding), reading: through(passing), hinting: through(dispensable) };
}
