// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 2, extension: ".html", syntax: "nunjucks", njkSyntax: "nunjucks", trimBlocks: true, lstripBlocks: true, nesting: 200, includeDepth: 200, actions: [],
templates: [
{"name":"forms.njk","text":"{% macro row(n) %}<li value=\"{{ n }}\">{{ caller() }}</li>{% endmacro %}\n","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1,"bytes import":4,"async import":5}},
{"name":"page.html","text":"{% import \"./forms.njk\" as forms %}\n<ul>\n  {% for item in items %}\n  {% call forms.row(loop.index) %}{{ item | upper }}{{ absent }}{% endcall %}\n  {% endfor %}\n</ul>\n","autoescape":true,"blocks":[],"variants":{"bytes":2,"bytes layout":2,"async":3,"async layout":3,"bytes import":6,"async import":7}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, printedPath, Text, attribute, putEscaped, ready, variablesFor, callNative, printable, htmlText, putText, Macro } = runtime;
const text_2 = new Text("<li value=\"");
const text_4 = new Text("\">");
const text_5 = new Text("</li>");
const row_6 = [{"id":"macro forms.njk:0","name":"row","parameters":["n"],"required":[false],"isLenient":true}, function (r, context, out, depth, args, slot, slots) {
  let at = 4, t1, t2, t3;
  try {
    const variables_3 = context.withLocals((name) => { switch (name) { case "caller": return caller_0; case "n": return n_1; default: return MISSING; } });
    let caller_0 = slot;
    let n_1 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putEscaped(out, text_2, printedPath(r, (at = 0, n_1), "n"), attribute);
    putEscaped(out, text_4, (t3 = (t1 = ready((at = 1, caller_0)), t2 = [], at = 2, callNative(r, "required", t1, variablesFor(t1, variables_3), "caller", t2, undefined, depth)), at = 3, printable(t3)), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (function (r, context, out, depth) {
  let at = 5;
  try {
    const variables_7 = context.withLocals((name) => { switch (name) { case "row": return row_8; default: return MISSING; } });
    let row_8 = MISSING;
    row_8 = new Macro(row_6, variables_7);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, printedPath, Text, attribute, putEscaped, ready, variablesFor, callNative, printable, htmlText, putText, isThenable, isRendering, Macro } = runtime;
const text_2 = new Text("<li value=\"");
const text_4 = new Text("\">");
const text_5 = new Text("</li>");
const text_8 = new Text("");
const row_10 = [{"id":"macro forms.njk:0","name":"row","parameters":["n"],"required":[false],"isLenient":true}, function (r, context, out, depth, args, slot, slots) {
  let at = 4, t1, t2, t3;
  try {
    const variables_3 = context.withLocals((name) => { switch (name) { case "caller": return caller_0; case "n": return n_1; default: return MISSING; } });
    let caller_0 = slot;
    let n_1 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putEscaped(out, text_2, printedPath(r, (at = 0, n_1), "n"), attribute);
    putEscaped(out, text_4, (t3 = (t1 = ready((at = 1, caller_0)), t2 = [], at = 2, callNative(r, "required", t1, variablesFor(t1, variables_3), "caller", t2, undefined, depth)), at = 3, printable(t3)), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (r, context, out, depth, args, slot, slots) {
  let at = 9, t1, t2, t3, t4, t5, t6, t7;
  try {
    const variables_9 = context.withLocals((name) => { switch (name) { case "caller": return caller_6; case "n": return n_7; default: return MISSING; } });
    let caller_6 = slot;
    let n_7 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putText(out, text_2);
    putEscaped(out, text_8, (typeof (t2 = printedPath(r, (isThenable(t1 = (at = 5, n_7)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "n")) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), attribute);
    putText(out, text_4);
    putEscaped(out, text_8, (typeof (t7 = (t6 = (isThenable(t5 = (isRendering(t4 = (t2 = (isThenable(t1 = (at = 6, caller_6)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), t3 = [], at = 7, callNative(r, "required", t2, variablesFor(t2, variables_9), "caller", t3, undefined, depth))) ? await t4 : r.waiter.watch(t4))) && isThenable(t5 = r.waiter.wait(t5)) ? await t5 : t5), at = 8, printable(t6))) === "object" && isThenable(t7 = r.waiter.throughout(t7)) ? await r.waiter.wait(t7) : t7), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (async function (r, context, out, depth) {
  let at = 10;
  try {
    const variables_11 = context.withLocals((name) => { switch (name) { case "row": return row_12; default: return MISSING; } });
    let row_12 = MISSING;
    row_12 = new Macro(row_10, variables_11);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,35,-1,1],[1,58,63,-1,0],[1,58,63,-1,0],[1,58,63,-1,0],[1,43,66,-1,0],[1,43,66,-1,0],[1,43,66,-1,0],[1,87,97,-1,0],[1,77,86,-1,0],[0,32,33,0,0],[1,104,108,-1,0],[1,111,116,-1,0],[1,104,116,-1,0],[1,122,128,-1,0],[1,0,0,-1,0]],"chain":[[1,69,101,-1,0]], create(runtime, links) {
const { exportsOf, MISSING, proto, ready, startLoop, Text, putText, variable, ForLoop, moved, picked, nativeMethod, homeOf, printedPath, attribute, putEscaped, printable, htmlText } = runtime;
const file_0 = links.import("bytes", true, 0);
const items_7 = links.builtin("operation items");
const text_8 = new Text("<ul>\n");
const locals_9 = [];
const loop_13 = links.builtin("operation loop");
const text_17 = new Text("<li value=\"");
const upper_18 = links.builtin("filter upper");
const text_19 = new Text("\">");
const text_20 = new Text("");
const text_21 = new Text("</li>");
const text_22 = new Text("</ul>\n");
return (function (r, context, out, depth) {
  let at = 14, t1, t2, t3;
  try {
    const data_6 = context.nearest;
    let forms_2 = MISSING;
    const exports_1 = (t1 = "./forms.njk", at = 0, exportsOf(r, file_0, t1, "globals", out, depth, 1));
    forms_2 = exports_1;
    putText(out, text_8);
    const loop_3 = (t1 = (t3 = ready((at = 2, ((t2 = data_6.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : context.get("items")))), at = 3, items_7.call(r, t3, 1)), at = 1, startLoop(r, t1, false)), items_4 = loop_3 ? loop_3.items : t1;
    const forloop_10 = new ForLoop(items_4, loop_3, (at = 4, ((t1 = data_6.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_9))));
    for (let i_5 = 0; i_5 < items_4.length || loop_3 && (i_5 = 0, at = 1, loop_3.refill()); i_5++) {
      let loop_14 = MISSING;
      let forloop_11 = moved(forloop_10, i_5);
      let item_12 = items_4[i_5];
      loop_14 = ready((t1 = ready((at = 5, forloop_11)), at = 6, loop_13.call(r, t1)));
      const home_15 = homeOf((at = 8, t2 = forms_2, t3 = "row", at = 8, nativeMethod(t2, t3)), "macro forms.njk:0");
      let n_16 = ready((at = 7, picked((t1 = loop_14), t1?.index, proto.index, "index")));
      putEscaped(out, text_17, printedPath(r, (at = 9, n_16), "n"), attribute);
      putEscaped(out, text_19, (t2 = (t1 = ready((at = 10, item_12)), at = 11, upper_18.call(r, t1)), at = 12, printable(t2)), htmlText);
      putEscaped(out, text_20, printedPath(r, (at = 13, ((t1 = data_6.absent) !== undefined && t1 !== proto.absent && typeof t1 !== "function" ? t1 : context.get("absent"))), "absent"), htmlText);
      putText(out, text_21);
    }
    putText(out, text_22);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,35,-1,1],[1,58,63,-1,0],[1,58,63,-1,0],[1,58,63,-1,0],[1,43,66,-1,0],[1,43,66,-1,0],[1,43,66,-1,0],[1,87,97,-1,0],[1,77,86,-1,0],[0,32,33,0,0],[1,104,108,-1,0],[1,111,116,-1,0],[1,104,116,-1,0],[1,122,128,-1,0],[1,0,0,-1,0]],"chain":[[1,69,101,-1,0]], create(runtime, links) {
const { exportsOf, isThenable, MISSING, proto, startLoop, Text, putText, variable, ForLoop, moved, isRendering, picked, nativeMethod, homeOf, printedPath, attribute, putEscaped, printable, htmlText } = runtime;
const file_0 = links.import("async", true, 0);
const items_7 = links.builtin("operation items");
const text_8 = new Text("<ul>\n");
const locals_9 = [];
const loop_13 = links.builtin("operation loop");
const text_17 = new Text("<li value=\"");
const text_18 = new Text("");
const upper_19 = links.builtin("filter upper");
const text_20 = new Text("\">");
const text_21 = new Text("</li>");
const text_22 = new Text("</ul>\n");
return (async function (r, context, out, depth) {
  let at = 14, t1, t2, t3, t4, t5, t6, t7;
  try {
    const data_6 = context.nearest;
    let forms_2 = MISSING;
    const exports_1 = (t1 = "./forms.njk", at = 0, (isThenable(t2 = exportsOf(r, file_0, t1, "globals", out, depth, 1)) ? await t2 : t2));
    forms_2 = exports_1;
    putText(out, text_8);
    const loop_3 = (t1 = (isThenable(t5 = (t4 = (isThenable(t3 = (at = 2, ((t2 = data_6.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : context.get("items")))) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3), at = 3, items_7.call(r, t4, 1))) && isThenable(t5 = r.waiter.wait(t5)) ? await t5 : t5), at = 1, startLoop(r, t1, false)), items_4 = loop_3 ? loop_3.items : t1;
    const forloop_10 = new ForLoop(items_4, loop_3, (at = 4, ((t1 = data_6.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_9))));
    for (let i_5 = 0; i_5 < items_4.length || loop_3 && (i_5 = 0, at = 1, (isThenable(t1 = loop_3.refill()) ? await t1 : t1)); i_5++) {
      if (out.isFull) await out.flush();
      let loop_14 = MISSING;
      let forloop_11 = moved(forloop_10, i_5);
      let item_12 = items_4[i_5];
      loop_14 = (isRendering(t3 = (t2 = (isThenable(t1 = (at = 5, forloop_11)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), at = 6, loop_13.call(r, t2))) ? await t3 : r.waiter.watch(t3));
      const home_15 = homeOf((isThenable(t7 = (at = 8, t4 = (isThenable(t6 = forms_2) && isThenable(t6 = r.waiter.wait(t6)) ? await t6 : t6), t5 = "row", at = 8, nativeMethod(t4, t5))) && isThenable(t7 = r.waiter.wait(t7)) ? await t7 : t7), "macro forms.njk:0");
      let n_16 = (isRendering(t3 = (at = 7, picked((t2 = (isThenable(t1 = loop_14) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1)), t2?.index, proto.index, "index"))) ? await t3 : r.waiter.watch(t3));
      putText(out, text_17);
      putEscaped(out, text_18, (typeof (t2 = printedPath(r, (isThenable(t1 = (at = 9, n_16)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "n")) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), attribute);
      putText(out, text_20);
      putEscaped(out, text_18, (typeof (t5 = (t4 = (isThenable(t3 = (t2 = (isThenable(t1 = (at = 10, item_12)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), at = 11, upper_19.call(r, t2))) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3), at = 12, printable(t4))) === "object" && isThenable(t5 = r.waiter.throughout(t5)) ? await r.waiter.wait(t5) : t5), htmlText);
      putEscaped(out, text_18, (typeof (t3 = printedPath(r, (isThenable(t2 = (at = 13, ((t1 = data_6.absent) !== undefined && t1 !== proto.absent && typeof t1 !== "function" ? t1 : context.get("absent")))) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), "absent")) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), htmlText);
      putText(out, text_21);
    }
    putText(out, text_22);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, printedPath, Text, attribute, putEscaped, ready, variablesFor, callNative, printable, htmlText, putText, Macro, withoutMissing } = runtime;
const text_2 = new Text("<li value=\"");
const text_4 = new Text("\">");
const text_5 = new Text("</li>");
const row_6 = [{"id":"macro forms.njk:0","name":"row","parameters":["n"],"required":[false],"isLenient":true}, function (r, context, out, depth, args, slot, slots) {
  let at = 4, t1, t2, t3;
  try {
    const variables_3 = context.withLocals((name) => { switch (name) { case "caller": return caller_0; case "n": return n_1; default: return MISSING; } });
    let caller_0 = slot;
    let n_1 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putEscaped(out, text_2, printedPath(r, (at = 0, n_1), "n"), attribute);
    putEscaped(out, text_4, (t3 = (t1 = ready((at = 1, caller_0)), t2 = [], at = 2, callNative(r, "required", t1, variablesFor(t1, variables_3), "caller", t2, undefined, depth)), at = 3, printable(t3)), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (function (r, context, out, depth) {
  let at = 5;
  try {
    const variables_7 = context.withLocals((name) => { switch (name) { case "row": return row_8; default: return MISSING; } });
    let row_8 = MISSING;
    row_8 = new Macro(row_6, variables_7);
    return withoutMissing({ "row": row_8 });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,32,33,-1,0],[0,41,47,-1,0],[0,41,49,-1,1],[0,41,49,-1,0],[0,0,18,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, printedPath, Text, attribute, putEscaped, ready, variablesFor, callNative, printable, htmlText, putText, isThenable, isRendering, Macro, withoutMissing } = runtime;
const text_2 = new Text("<li value=\"");
const text_4 = new Text("\">");
const text_5 = new Text("</li>");
const text_8 = new Text("");
const row_10 = [{"id":"macro forms.njk:0","name":"row","parameters":["n"],"required":[false],"isLenient":true}, function (r, context, out, depth, args, slot, slots) {
  let at = 4, t1, t2, t3;
  try {
    const variables_3 = context.withLocals((name) => { switch (name) { case "caller": return caller_0; case "n": return n_1; default: return MISSING; } });
    let caller_0 = slot;
    let n_1 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putEscaped(out, text_2, printedPath(r, (at = 0, n_1), "n"), attribute);
    putEscaped(out, text_4, (t3 = (t1 = ready((at = 1, caller_0)), t2 = [], at = 2, callNative(r, "required", t1, variablesFor(t1, variables_3), "caller", t2, undefined, depth)), at = 3, printable(t3)), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (r, context, out, depth, args, slot, slots) {
  let at = 9, t1, t2, t3, t4, t5, t6, t7;
  try {
    const variables_9 = context.withLocals((name) => { switch (name) { case "caller": return caller_6; case "n": return n_7; default: return MISSING; } });
    let caller_6 = slot;
    let n_7 = args.length > 0 && args[0] !== MISSING ? args[0] : undefined;
    putText(out, text_2);
    putEscaped(out, text_8, (typeof (t2 = printedPath(r, (isThenable(t1 = (at = 5, n_7)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "n")) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), attribute);
    putText(out, text_4);
    putEscaped(out, text_8, (typeof (t7 = (t6 = (isThenable(t5 = (isRendering(t4 = (t2 = (isThenable(t1 = (at = 6, caller_6)) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), t3 = [], at = 7, callNative(r, "required", t2, variablesFor(t2, variables_9), "caller", t3, undefined, depth))) ? await t4 : r.waiter.watch(t4))) && isThenable(t5 = r.waiter.wait(t5)) ? await t5 : t5), at = 8, printable(t6))) === "object" && isThenable(t7 = r.waiter.throughout(t7)) ? await r.waiter.wait(t7) : t7), htmlText);
    putText(out, text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (async function (r, context, out, depth) {
  let at = 10;
  try {
    const variables_11 = context.withLocals((name) => { switch (name) { case "row": return row_12; default: return MISSING; } });
    let row_12 = MISSING;
    row_12 = new Macro(row_10, variables_11);
    return withoutMissing({ "row": row_12 });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { withoutMissing } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
    return withoutMissing({  });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { withoutMissing } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    return withoutMissing({  });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
