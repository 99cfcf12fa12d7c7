// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"box.ptm","text":"{= slot =}\n","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1}},
{"name":"page.ptm","text":"{> do 1 times <} {> component \"box\" <}\n{> set y = 1 <}\n{= y =} {> /component <} {> include part <}{> /do <}\n","autoescape":true,"blocks":[],"variants":{"bytes":2,"bytes layout":3,"async":4,"async layout":5}},
{"name":"part.ptm","text":"a\n","autoescape":true,"blocks":[],"variants":{"bytes":6,"bytes layout":6,"async":7,"async layout":7}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,3,7,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, shortText, htmlText, putEscaped, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("");
const text_3 = shortText("\n");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t2 = (at = 0, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2), htmlText);
    putShort(text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,3,7,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,0,16,-1,0],[1,58,59,-1,0],[1,91,95,-1,0],[1,80,98,-1,1],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort, ready, variable, invalidText, INVALID, htmlText, putEscaped } = runtime;
const text_5 = shortText(" ");
const text_6 = shortText("\n");
const locals_7 = [];
const text_10 = shortText(" \n ");
const include_11 = links.include("bytes", true, 3);
return (function (r, context, out, depth) {
  let at = 4, t1;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    const passes_2 = (t1 = 1, at = 0, r.startRepeat(t1));
    try {
      for (let pass_1 = 0; pass_1 < passes_2; pass_1++) {
        at = 0;
        const context_3 = context_0.enter("page.ptm@0", "inner");
        context_3.set("iteration", pass_1);
        putShort(text_5);
        const context_4 = context_3.enter("page.ptm@17", "inner");
        putShort(text_6);
        context_4.assign("y", ready(1), context_4);
        putEscaped(text_6, ((t1 = (at = 1, variable(r, "printed", context_4, "y", locals_7))) === INVALID ? invalidText(r, "y") : t1), htmlText);
        putShort(text_10);
        const name_8 = ready((at = 2, variable(r, "required", context_3, "part", locals_7)));
        const context_9 = context_3.enter("page.ptm@80", "call");
        at = 3;
        r.include(include_11, name_8, depth, depth + 1).run(r, context_9, out, depth + 1);
      }
    }
    finally {
      r.endRepeat();
    }
    putShort(text_6);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,0,0,-1,0],[1,0,0,-1,0],[1,0,16,-1,0],[1,58,59,-1,0],[1,91,95,-1,0],[1,80,98,-1,1],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, shortText, putShort, ready, variable, invalidText, INVALID, htmlText, putEscaped } = runtime;
const text_5 = shortText(" ");
const text_6 = shortText("\n");
const locals_7 = [];
const text_10 = shortText(" \n ");
const include_11 = links.include("bytes", true, 5);
return (function (r, context, out, depth) {
  let at = 6, t1;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("body", () => markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    const passes_2 = (t1 = 1, at = 2, r.startRepeat(t1));
    try {
      for (let pass_1 = 0; pass_1 < passes_2; pass_1++) {
        at = 2;
        const context_3 = context_0.enter("page.ptm@0", "inner");
        context_3.set("iteration", pass_1);
        putShort(text_5);
        const context_4 = context_3.enter("page.ptm@17", "inner");
        putShort(text_6);
        context_4.assign("y", ready(1), context_4);
        putEscaped(text_6, ((t1 = (at = 3, variable(r, "printed", context_4, "y", locals_7))) === INVALID ? invalidText(r, "y") : t1), htmlText);
        putShort(text_10);
        const name_8 = ready((at = 4, variable(r, "required", context_3, "part", locals_7)));
        const context_9 = context_3.enter("page.ptm@80", "call");
        at = 5;
        r.include(include_11, name_8, depth, depth + 1).run(r, context_9, out, depth + 1);
      }
    }
    finally {
      r.endRepeat();
    }
    putShort(text_6);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,0,16,-1,0],[1,58,59,-1,0],[1,91,95,-1,0],[1,80,98,-1,1],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { isRendering, variable, invalidText, INVALID, isThenable, htmlText } = runtime;
const locals_5 = [];
const include_8 = links.include("async", true, 3);
return (async function (r, context, out, depth) {
  let at = 4, t1, t2;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    const passes_2 = (t1 = 1, at = 0, r.startRepeat(t1));
    try {
      for (let pass_1 = 0; pass_1 < passes_2; pass_1++) {
        at = 0;
        if (out.isFull) await out.drain();
        const context_3 = context_0.enter("page.ptm@0", "inner");
        context_3.set("iteration", pass_1);
        out.write(" ");
        const context_4 = context_3.enter("page.ptm@17", "inner");
        out.write("\n");
        context_4.assign("y", (isRendering(t1 = 1) ? await t1 : r.waiter.watch(t1)), context_4);
        out.write("\n");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 1, variable(r, "printed", context_4, "y", locals_5))) === INVALID ? invalidText(r, "y") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write(" \n ");
        const name_6 = (isThenable(t1 = (at = 2, variable(r, "required", context_3, "part", locals_5))) ? await r.waiter.wait(t1) : t1);
        const context_7 = context_3.enter("page.ptm@80", "call");
        at = 3;
        await r.include(include_8, name_6, depth, depth + 1).run(r, context_7, out, depth + 1);
        if (out.isFull) await out.drain();
      }
    }
    finally {
      r.endRepeat();
    }
    out.write("\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,0,0,-1,0],[1,0,0,-1,0],[1,0,0,-1,0],[1,0,0,-1,0],[1,0,16,-1,0],[1,58,59,-1,0],[1,91,95,-1,0],[1,80,98,-1,1],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, markupOfAsync, isRendering, variable, invalidText, INVALID, isThenable, htmlText } = runtime;
const locals_5 = [];
const include_8 = links.include("async", true, 7);
return (async function (r, context, out, depth) {
  let at = 8, t1, t2;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("body", () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 3;
  try {
    at = 2;
    await r.page("async").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    const passes_2 = (t1 = 1, at = 4, r.startRepeat(t1));
    try {
      for (let pass_1 = 0; pass_1 < passes_2; pass_1++) {
        at = 4;
        if (out.isFull) await out.drain();
        const context_3 = context_0.enter("page.ptm@0", "inner");
        context_3.set("iteration", pass_1);
        out.write(" ");
        const context_4 = context_3.enter("page.ptm@17", "inner");
        out.write("\n");
        context_4.assign("y", (isRendering(t1 = 1) ? await t1 : r.waiter.watch(t1)), context_4);
        out.write("\n");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 5, variable(r, "printed", context_4, "y", locals_5))) === INVALID ? invalidText(r, "y") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write(" \n ");
        const name_6 = (isThenable(t1 = (at = 6, variable(r, "required", context_3, "part", locals_5))) ? await r.waiter.wait(t1) : t1);
        const context_7 = context_3.enter("page.ptm@80", "call");
        at = 7;
        await r.include(include_8, name_6, depth, depth + 1).run(r, context_7, out, depth + 1);
        if (out.isFull) await out.drain();
      }
    }
    finally {
      r.endRepeat();
    }
    out.write("\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("a\n");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("a\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
