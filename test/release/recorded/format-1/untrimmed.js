// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"list.ptm","text":"<ul>\n  {> block rows <}\n  {> for item in items <}\n  <li>{= item =}</li>\n  {> /for <}\n  {> /block <}\n</ul>\n","autoescape":true,"blocks":["rows"],"variants":{"bytes":0,"bytes layout":0,"bytes block rows":1,"async":2,"async layout":2,"async block rows":3}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,41,46,-1,0],[0,41,46,-1,0],[0,59,63,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, startLoop, shortText, putShort, invoke, invalidText, INVALID, htmlText, putEscaped } = runtime;
const locals_1 = [];
const text_3 = shortText("<ul>\n  \n  ");
const text_5 = shortText("\n  <li>");
const text_6 = shortText("</li>\n  ");
const text_7 = shortText("\n  \n</ul>\n");
return (function (r, context, out, depth) {
  let at = 3, t1, t2;
  try {
    const data_2 = context.nearest;
    putShort(text_3);
    const loop_0 = (t1 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_0.next())) {
        let item_4 = loop_0.value;
        putEscaped(text_5, ((t1 = (at = 2, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : t1), htmlText);
        putShort(text_6);
      }
    }
    finally {
      loop_0.close();
    }
    putShort(text_7);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,41,46,-1,0],[0,41,46,-1,0],[0,59,63,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, startLoop, shortText, putShort, invoke, invalidText, INVALID, htmlText, putEscaped } = runtime;
const locals_1 = [];
const text_3 = shortText("\n  ");
const text_5 = shortText("\n  <li>");
const text_6 = shortText("</li>\n  ");
return (function (r, context, out, depth) {
  let at = 3, t1, t2;
  try {
    const data_2 = context.nearest;
    putShort(text_3);
    const loop_0 = (t1 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_0.next())) {
        let item_4 = loop_0.value;
        putEscaped(text_5, ((t1 = (at = 2, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : t1), htmlText);
        putShort(text_6);
      }
    }
    finally {
      loop_0.close();
    }
    putShort(text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,41,46,-1,0],[0,41,46,-1,0],[0,59,63,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, startLoop, invoke, invalidText, INVALID, htmlText } = runtime;
const locals_1 = [];
return (async function (r, context, out, depth) {
  let at = 3, t1, t2, t3;
  try {
    const data_2 = context.nearest;
    out.write("<ul>\n  \n  ");
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_0.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let item_3 = loop_0.value;
        out.write("\n  <li>");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 2, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</li>\n  ");
      }
    }
    finally {
      (isThenable(t1 = loop_0.close()) ? await (t1) : t1);
    }
    out.write("\n  \n</ul>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,41,46,-1,0],[0,41,46,-1,0],[0,59,63,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, startLoop, invoke, invalidText, INVALID, htmlText } = runtime;
const locals_1 = [];
return (async function (r, context, out, depth) {
  let at = 3, t1, t2, t3;
  try {
    const data_2 = context.nearest;
    out.write("\n  ");
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_0.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let item_3 = loop_0.value;
        out.write("\n  <li>");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 2, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</li>\n  ");
      }
    }
    finally {
      (isThenable(t1 = loop_0.close()) ? await (t1) : t1);
    }
    out.write("\n  ");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
