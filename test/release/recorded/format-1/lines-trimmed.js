// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"lines.txt","text":"{> for item in items <}\n{= item =}\n{> /for <}\n","autoescape":false,"blocks":[],"variants":{"bytes raw":0,"bytes raw layout":0,"async raw":1,"async raw layout":1}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,15,20,-1,0],[0,15,20,-1,0],[0,27,31,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, startLoop, invoke, invalidText, INVALID, toText, putString, shortText, putShort } = runtime;
const locals_1 = [];
const text_4 = shortText("\n");
return (function (r, context, out, depth) {
  let at = 3, t1, t2;
  try {
    const data_2 = context.nearest;
    const loop_0 = (t1 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_0.next())) {
        let item_3 = loop_0.value;
        putString(toText(((t1 = (at = 2, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1)));
        putShort(text_4);
      }
    }
    finally {
      loop_0.close();
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,15,20,-1,0],[0,15,20,-1,0],[0,27,31,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, startLoop, invoke, invalidText, INVALID, toText } = runtime;
const locals_1 = [];
return (async function (r, context, out, depth) {
  let at = 3, t1, t2, t3;
  try {
    const data_2 = context.nearest;
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_0.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let item_3 = loop_0.value;
        out.write(toText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 2, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("\n");
      }
    }
    finally {
      (isThenable(t1 = loop_0.close()) ? await (t1) : t1);
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
