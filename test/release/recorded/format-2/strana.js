// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 2, extension: ".ptm", syntax: "strana", njkSyntax: "nunjucks", trimBlocks: true, lstripBlocks: false, nesting: 200, includeDepth: 200, actions: [{"name":"cycle","needBody":false,"needContext":false,"pattern":null},{"name":"twice","needBody":true,"needContext":false,"pattern":null},{"name":"greet","needBody":false,"needContext":true,"pattern":"greet <> warmly"}],
templates: [
{"name":"base.ptm","text":"<head>{> stack \"head\" <}</head>\n{> block main <}{> /block <}\n","autoescape":true,"blocks":["main"],"variants":{"bytes":0,"bytes layout":0,"bytes block main":1,"async":2,"async layout":2,"async block main":3,"bytes import":18,"async import":19}},
{"name":"card.ptm","text":"<li>{= slot =}</li>\n","autoescape":true,"blocks":[],"variants":{"bytes":4,"bytes layout":4,"async":5,"async layout":5,"bytes import":20,"async import":21}},
{"name":"forms.ptm","text":"{> macro link(to, label) <}<a href=\"{= to =}\">{= label =}</a>{> /macro <}\n","autoescape":true,"blocks":[],"variants":{"bytes":6,"bytes layout":6,"async":7,"async layout":7,"bytes import":22,"async import":23}},
{"name":"page.ptm","text":"{> extends \"base\" <}\n{> props items: string[], name: string, size = 2 <}\n{> from \"forms\" import link <}\n{> block main <}\n{> push \"head\" <}<script>f({= name =})</script>{> /push <}\n{> for item in items <}\n  {> component \"card\" <}{= link(url, item) =}{> /component <}\n{> /for <}\n{> include part <}{= size =}\n{> /block <}\n","autoescape":true,"blocks":["main"],"variants":{"bytes":8,"bytes layout":9,"bytes block main":10,"async":11,"async layout":12,"async block main":13,"bytes import":24,"async import":25}},
{"name":"part.ptm","text":"{> twice <}{> cycle 1 2 <}{> /twice <} {> greet name warmly <} {= name>>title =}\n","autoescape":true,"blocks":[],"variants":{"bytes":14,"bytes layout":15,"async":16,"async layout":17,"bytes import":26,"async import":27}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,15,21,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { Text, putRaw, putText } = runtime;
const text_0 = new Text("<head>");
const text_1 = new Text("</head>\n");
return (function (r, context, out, depth) {
  let at = 1;
  try {
    putRaw(out, text_0, (at = 0, r.stacks.placeholder("head")));
    putText(out, text_1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,15,21,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { Text, putText, putRaw } = runtime;
const text_0 = new Text("<head>");
const text_1 = new Text("");
const text_2 = new Text("</head>\n");
return (async function (r, context, out, depth) {
  let at = 1;
  try {
    putText(out, text_0);
    putRaw(out, text_1, (at = 0, r.stacks.placeholder("head")));
    putText(out, text_2);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,7,11,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, Text, htmlText, putEscaped, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<li>");
const text_3 = new Text("</li>\n");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(out, text_2, ((t2 = (at = 0, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? (invalidText(r, "slot")) : t2), htmlText);
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,7,11,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, Text, putText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = new Text("<li>");
const text_3 = new Text("");
const text_4 = new Text("</li>\n");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putEscaped(out, text_3, (typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? (invalidText(r, "slot")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { namedSlots, invalidText, INVALID, checkedUrl, Text, attribute, putEscaped, htmlText, putText, Macro, MISSING } = runtime;
const text_2 = new Text("<a href=\"");
const text_3 = new Text("\">");
const text_4 = new Text("</a>");
const link_5 = [{"id":"macro forms.ptm:0","name":"link","parameters":["to","label"],"required":[true,true],"isLenient":false}, function (r, context, out, depth, args, slot, slots) {
  let at = 2, t1;
  try {
    let to_0 = args[0];
    let label_1 = args[1];
    putEscaped(out, text_2, checkedUrl(((t1 = (at = 0, to_0)) === INVALID ? (invalidText(r, "to")) : t1), r.settings.urlSchemes), attribute);
    putEscaped(out, text_3, ((t1 = (at = 1, label_1)) === INVALID ? (invalidText(r, "label")) : t1), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
const text_8 = new Text("\n");
return (function (r, context, out, depth) {
  let at = 3;
  try {
    const variables_6 = r.root.withLocals((name) => { switch (name) { case "link": return link_7 !== MISSING ? link_7 : context.findAbove(r.root, "link"); default: return MISSING; } });
    let link_7 = MISSING;
    link_7 = new Macro(link_5, variables_6);
    putText(out, text_8);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { namedSlots, invalidText, INVALID, checkedUrl, Text, attribute, putEscaped, htmlText, putText, isThenable, Macro, MISSING } = runtime;
const text_2 = new Text("<a href=\"");
const text_3 = new Text("\">");
const text_4 = new Text("</a>");
const text_7 = new Text("");
const link_8 = [{"id":"macro forms.ptm:0","name":"link","parameters":["to","label"],"required":[true,true],"isLenient":false}, function (r, context, out, depth, args, slot, slots) {
  let at = 2, t1;
  try {
    let to_0 = args[0];
    let label_1 = args[1];
    putEscaped(out, text_2, checkedUrl(((t1 = (at = 0, to_0)) === INVALID ? (invalidText(r, "to")) : t1), r.settings.urlSchemes), attribute);
    putEscaped(out, text_3, ((t1 = (at = 1, label_1)) === INVALID ? (invalidText(r, "label")) : t1), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (r, context, out, depth, args, slot, slots) {
  let at = 5, t1, t2;
  try {
    let to_5 = args[0];
    let label_6 = args[1];
    putText(out, text_2);
    putEscaped(out, text_7, checkedUrl((typeof (t2 = ((t1 = (at = 3, to_5)) === INVALID ? (invalidText(r, "to")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), r.settings.urlSchemes), attribute);
    putText(out, text_3);
    putEscaped(out, text_7, (typeof (t2 = ((t1 = (at = 4, label_6)) === INVALID ? (invalidText(r, "label")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
const text_11 = new Text("\n");
return (async function (r, context, out, depth) {
  let at = 6;
  try {
    const variables_9 = r.root.withLocals((name) => { switch (name) { case "link": return link_10 !== MISSING ? link_10 : context.findAbove(r.root, "link"); default: return MISSING; } });
    let link_10 = MISSING;
    link_10 = new Macro(link_8, variables_9);
    putText(out, text_11);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[0,15,21,0,0],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[[3,0,20,-1,0]], create(runtime, links) {
const { MISSING, requireProp, ready, givenProp, exportsOf, exported, Text, putRaw, putText, variable, invalidText, INVALID, scriptValue, markupOf, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("bytes", true, 3);
const text_3 = new Text("<head>");
const text_5 = new Text("</head>\n");
const locals_6 = [];
const text_7 = new Text("<script>f(");
const text_8 = new Text(")</script>");
const text_12 = new Text("\n");
const locals_14 = ["forloop","item"];
const text_15 = new Text("  <li>");
const text_16 = new Text("</li>\n\n");
const include_19 = links.include("bytes", true, 15, "html", false);
const text_20 = new Text("");
return (function (r, context, out, depth) {
  let at = 17, t1, t2;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("prop page.ptm:30", ready((at = 0, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))));
    context_0.set("prop page.ptm:47", ready((at = 1, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))));
    context_0.set("size", ready(((t1 = (at = 2, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)));
    const exports_2 = (t1 = "forms", at = 3, exportsOf(r, file_1, t1, "request", out, depth, 1));
    context_0.set("link", exported(exports_2, "link"));
    putRaw(out, text_3, (at = 4, r.stacks.placeholder("head")));
    putText(out, text_5);
    const stack_4 = (at = 5, r.stacks.named("head"));
    stack_4.push(markupOf(r, function (out) {
  let at = 7, t1;
  try {
    putRaw(out, text_7, scriptValue(((t1 = (at = 6, variable(r, "printed", context_0, "name", locals_6))) === INVALID ? (invalidText(r, "name")) : t1)));
    putText(out, text_8);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    putText(out, text_12);
    const loop_9 = (t1 = (at = 9, variable(r, "required", context_0, "items", locals_6)), at = 8, startLoop(r, t1, false)), items_10 = loop_9 ? loop_9.items : t1;
    for (let i_11 = 0; i_11 < items_10.length || loop_9 && (i_11 = 0, at = 8, loop_9.refill()); i_11++) {
      let item_13 = items_10[i_11];
      putText(out, text_15);
      (t1 = macroOf((at = 10, variable(r, "required", context_0, "link", locals_14, "(")), "link"), t2 = [ready((at = 11, variable(r, "required", context_0, "url", locals_14))), ready((at = 12, (typeof item_13 === "function" ? invoke(r, "required", item_13, "item") : item_13)))], at = 13, runMacro(r, out, depth, 1, t1, t2, undefined));
      putText(out, text_16);
    }
    const name_17 = ready((at = 14, variable(r, "required", context_0, "part", locals_6)));
    const context_18 = context_0.enter("page.ptm@277", "call");
    at = 15;
    r.include(include_19, name_17, depth, depth + 1).run(r, context_18, out, depth + 1);
    putEscaped(out, text_20, ((t1 = (at = 16, variable(r, "printed", context_0, "size", locals_6))) === INVALID ? (invalidText(r, "size")) : t1), htmlText);
    putText(out, text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,0,0,-1,0],[3,0,0,-1,0],[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[0,15,21,0,0],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[[3,0,20,-1,0]], create(runtime, links) {
const { markupOf, asContent, MISSING, requireProp, ready, givenProp, exportsOf, exported, Text, putRaw, putText, variable, invalidText, INVALID, scriptValue, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("bytes", true, 5);
const text_3 = new Text("<head>");
const text_5 = new Text("</head>\n");
const locals_6 = [];
const text_7 = new Text("<script>f(");
const text_8 = new Text(")</script>");
const text_12 = new Text("\n");
const locals_14 = ["forloop","item"];
const text_15 = new Text("  <li>");
const text_16 = new Text("</li>\n\n");
const include_19 = links.include("bytes", true, 17, "html", false);
const text_20 = new Text("");
return (function (r, context, out, depth) {
  let at = 19, t1, t2;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("body", asContent(() => markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
})));
    context_0.set("prop page.ptm:30", ready((at = 2, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))));
    context_0.set("prop page.ptm:47", ready((at = 3, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))));
    context_0.set("size", ready(((t1 = (at = 4, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)));
    const exports_2 = (t1 = "forms", at = 5, exportsOf(r, file_1, t1, "request", out, depth, 1));
    context_0.set("link", exported(exports_2, "link"));
    putRaw(out, text_3, (at = 6, r.stacks.placeholder("head")));
    putText(out, text_5);
    const stack_4 = (at = 7, r.stacks.named("head"));
    stack_4.push(markupOf(r, function (out) {
  let at = 9, t1;
  try {
    putRaw(out, text_7, scriptValue(((t1 = (at = 8, variable(r, "printed", context_0, "name", locals_6))) === INVALID ? (invalidText(r, "name")) : t1)));
    putText(out, text_8);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    putText(out, text_12);
    const loop_9 = (t1 = (at = 11, variable(r, "required", context_0, "items", locals_6)), at = 10, startLoop(r, t1, false)), items_10 = loop_9 ? loop_9.items : t1;
    for (let i_11 = 0; i_11 < items_10.length || loop_9 && (i_11 = 0, at = 10, loop_9.refill()); i_11++) {
      let item_13 = items_10[i_11];
      putText(out, text_15);
      (t1 = macroOf((at = 12, variable(r, "required", context_0, "link", locals_14, "(")), "link"), t2 = [ready((at = 13, variable(r, "required", context_0, "url", locals_14))), ready((at = 14, (typeof item_13 === "function" ? invoke(r, "required", item_13, "item") : item_13)))], at = 15, runMacro(r, out, depth, 1, t1, t2, undefined));
      putText(out, text_16);
    }
    const name_17 = ready((at = 16, variable(r, "required", context_0, "part", locals_6)));
    const context_18 = context_0.enter("page.ptm@277", "call");
    at = 17;
    r.include(include_19, name_17, depth, depth + 1).run(r, context_18, out, depth + 1);
    putEscaped(out, text_20, ((t1 = (at = 18, variable(r, "printed", context_0, "size", locals_6))) === INVALID ? (invalidText(r, "size")) : t1), htmlText);
    putText(out, text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, requireProp, ready, givenProp, exportsOf, exported, variable, invalidText, INVALID, Text, scriptValue, putRaw, putText, markupOf, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("bytes", true, 3);
const locals_4 = [];
const text_5 = new Text("<script>f(");
const text_6 = new Text(")</script>");
const text_10 = new Text("\n");
const locals_12 = ["forloop","item"];
const text_13 = new Text("  <li>");
const text_14 = new Text("</li>\n\n");
const include_17 = links.include("bytes", true, 14, "html", false);
const text_18 = new Text("");
return (function (r, context, out, depth) {
  let at = 16, t1, t2;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("prop page.ptm:30", ready((at = 0, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))));
    context_0.set("prop page.ptm:47", ready((at = 1, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))));
    context_0.set("size", ready(((t1 = (at = 2, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)));
    const exports_2 = (t1 = "forms", at = 3, exportsOf(r, file_1, t1, "request", out, depth, 1));
    context_0.set("link", exported(exports_2, "link"));
    const stack_3 = (at = 4, r.stacks.named("head"));
    stack_3.push(markupOf(r, function (out) {
  let at = 6, t1;
  try {
    putRaw(out, text_5, scriptValue(((t1 = (at = 5, variable(r, "printed", context_0, "name", locals_4))) === INVALID ? (invalidText(r, "name")) : t1)));
    putText(out, text_6);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    putText(out, text_10);
    const loop_7 = (t1 = (at = 8, variable(r, "required", context_0, "items", locals_4)), at = 7, startLoop(r, t1, false)), items_8 = loop_7 ? loop_7.items : t1;
    for (let i_9 = 0; i_9 < items_8.length || loop_7 && (i_9 = 0, at = 7, loop_7.refill()); i_9++) {
      let item_11 = items_8[i_9];
      putText(out, text_13);
      (t1 = macroOf((at = 9, variable(r, "required", context_0, "link", locals_12, "(")), "link"), t2 = [ready((at = 10, variable(r, "required", context_0, "url", locals_12))), ready((at = 11, (typeof item_11 === "function" ? invoke(r, "required", item_11, "item") : item_11)))], at = 12, runMacro(r, out, depth, 1, t1, t2, undefined));
      putText(out, text_14);
    }
    const name_15 = ready((at = 13, variable(r, "required", context_0, "part", locals_4)));
    const context_16 = context_0.enter("page.ptm@277", "call");
    at = 14;
    r.include(include_17, name_15, depth, depth + 1).run(r, context_16, out, depth + 1);
    putEscaped(out, text_18, ((t1 = (at = 15, variable(r, "printed", context_0, "size", locals_4))) === INVALID ? (invalidText(r, "size")) : t1), htmlText);
    putText(out, text_10);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[0,15,21,0,0],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[[3,0,20,-1,0]], create(runtime, links) {
const { MISSING, requireProp, isRendering, givenProp, exportsOf, isThenable, exported, Text, putText, putRaw, variable, invalidText, INVALID, scriptValue, markupOfAsync, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("async", true, 3);
const text_3 = new Text("<head>");
const text_4 = new Text("");
const text_6 = new Text("</head>\n");
const locals_7 = [];
const text_8 = new Text("<script>f(");
const text_9 = new Text(")</script>");
const text_13 = new Text("\n");
const locals_15 = ["forloop","item"];
const text_16 = new Text("  <li>");
const text_17 = new Text("</li>\n\n");
const include_20 = links.include("async", true, 15, "html", false);
return (async function (r, context, out, depth) {
  let at = 17, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("prop page.ptm:30", (isRendering(t1 = (at = 0, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("prop page.ptm:47", (isRendering(t1 = (at = 1, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("size", (isRendering(t2 = ((t1 = (at = 2, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)) ? await t2 : r.waiter.watch(t2)));
    const exports_2 = (t1 = "forms", at = 3, (isThenable(t2 = exportsOf(r, file_1, t1, "request", out, depth, 1)) ? await t2 : t2));
    context_0.set("link", exported(exports_2, "link"));
    putText(out, text_3);
    putRaw(out, text_4, (at = 4, r.stacks.placeholder("head")));
    putText(out, text_6);
    const stack_5 = (at = 5, r.stacks.named("head"));
    stack_5.push((await markupOfAsync(r, async function (out) {
  let at = 7, t1, t2;
  try {
    putText(out, text_8);
    putRaw(out, text_4, scriptValue((typeof (t2 = ((t1 = (at = 6, variable(r, "printed", context_0, "name", locals_7))) === INVALID ? (invalidText(r, "name")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2)));
    putText(out, text_9);
  } catch (error) {
    throw links.locate(error, at);
  }
})));
    putText(out, text_13);
    const loop_10 = (t1 = (isThenable(t2 = (at = 9, variable(r, "required", context_0, "items", locals_7))) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), at = 8, startLoop(r, t1, false)), items_11 = loop_10 ? loop_10.items : t1;
    for (let i_12 = 0; i_12 < items_11.length || loop_10 && (i_12 = 0, at = 8, (isThenable(t1 = loop_10.refill()) ? await t1 : t1)); i_12++) {
      if (out.isFull) await out.flush();
      let item_14 = items_11[i_12];
      putText(out, text_16);
      await (t4 = macroOf((isThenable(t1 = (at = 10, variable(r, "required", context_0, "link", locals_15, "("))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "link"), t5 = [(isRendering(t2 = (at = 11, variable(r, "required", context_0, "url", locals_15))) ? await t2 : r.waiter.watch(t2)), (isRendering(t3 = (at = 12, (typeof item_14 === "function" ? invoke(r, "required", item_14, "item") : item_14))) ? await t3 : t3)], at = 13, runMacro(r, out, depth, 1, t4, t5, undefined));
      if (out.isFull) await out.flush();
      putText(out, text_17);
    }
    const name_18 = (isThenable(t1 = (at = 14, variable(r, "required", context_0, "part", locals_7))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1);
    const context_19 = context_0.enter("page.ptm@277", "call");
    at = 15;
    await r.include(include_20, name_18, depth, depth + 1).run(r, context_19, out, depth + 1);
    if (out.isFull) await out.flush();
    putEscaped(out, text_4, (typeof (t2 = ((t1 = (at = 16, variable(r, "printed", context_0, "size", locals_7))) === INVALID ? (invalidText(r, "size")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), htmlText);
    putText(out, text_13);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,0,0,-1,0],[3,0,0,-1,0],[3,0,0,-1,0],[3,0,0,-1,0],[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[0,15,21,0,0],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[[3,0,20,-1,0]], create(runtime, links) {
const { markupOf, markupOfAsync, asContent, MISSING, requireProp, isRendering, givenProp, exportsOf, isThenable, exported, Text, putText, putRaw, variable, invalidText, INVALID, scriptValue, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("async", true, 7);
const text_3 = new Text("<head>");
const text_4 = new Text("");
const text_6 = new Text("</head>\n");
const locals_7 = [];
const text_8 = new Text("<script>f(");
const text_9 = new Text(")</script>");
const text_13 = new Text("\n");
const locals_15 = ["forloop","item"];
const text_16 = new Text("  <li>");
const text_17 = new Text("</li>\n\n");
const include_20 = links.include("async", true, 19, "html", false);
return (async function (r, context, out, depth) {
  let at = 21, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("body", asContent(() => r.canWait ? markupOfAsync(r, async function (out) {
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
})));
    context_0.set("prop page.ptm:30", (isRendering(t1 = (at = 4, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("prop page.ptm:47", (isRendering(t1 = (at = 5, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("size", (isRendering(t2 = ((t1 = (at = 6, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)) ? await t2 : r.waiter.watch(t2)));
    const exports_2 = (t1 = "forms", at = 7, (isThenable(t2 = exportsOf(r, file_1, t1, "request", out, depth, 1)) ? await t2 : t2));
    context_0.set("link", exported(exports_2, "link"));
    putText(out, text_3);
    putRaw(out, text_4, (at = 8, r.stacks.placeholder("head")));
    putText(out, text_6);
    const stack_5 = (at = 9, r.stacks.named("head"));
    stack_5.push((await markupOfAsync(r, async function (out) {
  let at = 11, t1, t2;
  try {
    putText(out, text_8);
    putRaw(out, text_4, scriptValue((typeof (t2 = ((t1 = (at = 10, variable(r, "printed", context_0, "name", locals_7))) === INVALID ? (invalidText(r, "name")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2)));
    putText(out, text_9);
  } catch (error) {
    throw links.locate(error, at);
  }
})));
    putText(out, text_13);
    const loop_10 = (t1 = (isThenable(t2 = (at = 13, variable(r, "required", context_0, "items", locals_7))) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), at = 12, startLoop(r, t1, false)), items_11 = loop_10 ? loop_10.items : t1;
    for (let i_12 = 0; i_12 < items_11.length || loop_10 && (i_12 = 0, at = 12, (isThenable(t1 = loop_10.refill()) ? await t1 : t1)); i_12++) {
      if (out.isFull) await out.flush();
      let item_14 = items_11[i_12];
      putText(out, text_16);
      await (t4 = macroOf((isThenable(t1 = (at = 14, variable(r, "required", context_0, "link", locals_15, "("))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "link"), t5 = [(isRendering(t2 = (at = 15, variable(r, "required", context_0, "url", locals_15))) ? await t2 : r.waiter.watch(t2)), (isRendering(t3 = (at = 16, (typeof item_14 === "function" ? invoke(r, "required", item_14, "item") : item_14))) ? await t3 : t3)], at = 17, runMacro(r, out, depth, 1, t4, t5, undefined));
      if (out.isFull) await out.flush();
      putText(out, text_17);
    }
    const name_18 = (isThenable(t1 = (at = 18, variable(r, "required", context_0, "part", locals_7))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1);
    const context_19 = context_0.enter("page.ptm@277", "call");
    at = 19;
    await r.include(include_20, name_18, depth, depth + 1).run(r, context_19, out, depth + 1);
    if (out.isFull) await out.flush();
    putEscaped(out, text_4, (typeof (t2 = ((t1 = (at = 20, variable(r, "printed", context_0, "size", locals_7))) === INVALID ? (invalidText(r, "size")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), htmlText);
    putText(out, text_13);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,30,35,-1,0],[3,47,51,-1,0],[3,61,65,-1,0],[3,73,103,-1,1],[3,129,135,-1,0],[3,151,155,-1,0],[3,121,138,-1,0],[3,195,200,-1,0],[3,195,200,-1,0],[3,231,235,-1,0],[3,236,239,-1,0],[3,241,245,-1,0],[3,231,246,-1,1],[3,288,292,-1,0],[3,277,295,-1,1],[3,298,302,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, requireProp, isRendering, givenProp, exportsOf, isThenable, exported, variable, invalidText, INVALID, Text, putText, scriptValue, putRaw, markupOfAsync, startLoop, macroOf, invoke, runMacro, htmlText, putEscaped } = runtime;
const file_1 = links.import("async", true, 3);
const locals_4 = [];
const text_5 = new Text("<script>f(");
const text_6 = new Text("");
const text_7 = new Text(")</script>");
const text_11 = new Text("\n");
const locals_13 = ["forloop","item"];
const text_14 = new Text("  <li>");
const text_15 = new Text("</li>\n\n");
const include_18 = links.include("async", true, 14, "html", false);
return (async function (r, context, out, depth) {
  let at = 16, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    context_0.set("prop page.ptm:30", (isRendering(t1 = (at = 0, requireProp(r, context_0, "items", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("prop page.ptm:47", (isRendering(t1 = (at = 1, requireProp(r, context_0, "name", MISSING, context.isCallOver(r.root)))) ? await t1 : r.waiter.watch(t1)));
    context_0.set("size", (isRendering(t2 = ((t1 = (at = 2, givenProp(r, context_0, "size", MISSING, context.isCallOver(r.root)))) !== undefined ? t1 : 2)) ? await t2 : r.waiter.watch(t2)));
    const exports_2 = (t1 = "forms", at = 3, (isThenable(t2 = exportsOf(r, file_1, t1, "request", out, depth, 1)) ? await t2 : t2));
    context_0.set("link", exported(exports_2, "link"));
    const stack_3 = (at = 4, r.stacks.named("head"));
    stack_3.push((await markupOfAsync(r, async function (out) {
  let at = 6, t1, t2;
  try {
    putText(out, text_5);
    putRaw(out, text_6, scriptValue((typeof (t2 = ((t1 = (at = 5, variable(r, "printed", context_0, "name", locals_4))) === INVALID ? (invalidText(r, "name")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2)));
    putText(out, text_7);
  } catch (error) {
    throw links.locate(error, at);
  }
})));
    putText(out, text_11);
    const loop_8 = (t1 = (isThenable(t2 = (at = 8, variable(r, "required", context_0, "items", locals_4))) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), at = 7, startLoop(r, t1, false)), items_9 = loop_8 ? loop_8.items : t1;
    for (let i_10 = 0; i_10 < items_9.length || loop_8 && (i_10 = 0, at = 7, (isThenable(t1 = loop_8.refill()) ? await t1 : t1)); i_10++) {
      if (out.isFull) await out.flush();
      let item_12 = items_9[i_10];
      putText(out, text_14);
      await (t4 = macroOf((isThenable(t1 = (at = 9, variable(r, "required", context_0, "link", locals_13, "("))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), "link"), t5 = [(isRendering(t2 = (at = 10, variable(r, "required", context_0, "url", locals_13))) ? await t2 : r.waiter.watch(t2)), (isRendering(t3 = (at = 11, (typeof item_12 === "function" ? invoke(r, "required", item_12, "item") : item_12))) ? await t3 : t3)], at = 12, runMacro(r, out, depth, 1, t4, t5, undefined));
      if (out.isFull) await out.flush();
      putText(out, text_15);
    }
    const name_16 = (isThenable(t1 = (at = 13, variable(r, "required", context_0, "part", locals_4))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1);
    const context_17 = context_0.enter("page.ptm@277", "call");
    at = 14;
    await r.include(include_18, name_16, depth, depth + 1).run(r, context_17, out, depth + 1);
    if (out.isFull) await out.flush();
    putEscaped(out, text_6, (typeof (t2 = ((t1 = (at = 15, variable(r, "printed", context_0, "size", locals_4))) === INVALID ? (invalidText(r, "size")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), htmlText);
    putText(out, text_11);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,11,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,39,62,-1,0],[4,66,70,-1,0],[4,72,77,-1,0],[4,72,77,-1,0],[4,66,77,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { ownList, callAction, ready, partsOf, joinParts, Text, htmlText, putEscaped, escapeParts, putRaw, putText, variable, helper, invalidText, INVALID, unwrapped } = runtime;
const action_1 = links.action("twice", "part.ptm@0", 0);
const action_4 = links.action("cycle", "part.ptm@11", 1);
const text_6 = new Text("");
const action_7 = links.action("greet", "part.ptm@39", 3);
const text_9 = new Text(" ");
const locals_10 = [];
const title_11 = links.modifiers().get("title");
const text_12 = new Text("\n");
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3;
  try {
    const context_0 = context.enter("part.ptm@0", "file");
    const result_2 = (t1 = ownList([]), t2 = {  }, at = 0, ready(callAction(r, action_1, context_0, t1, t2, [["part.ptm@11", function (context_3, words, out) {
  let at = 2, t1, t2;
  try {
    const result_5 = (t1 = ownList([1, 2]), t2 = {  }, at = 1, ready(callAction(r, action_4, context_3, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_5, context_3)), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}]], undefined)));
    putRaw(out, text_6, escapeParts(partsOf(result_2, context_0), action_1, (part) => htmlText(part)));
    putText(out, text_9);
    const result_8 = (t1 = ownList(["name"]), t2 = {  }, at = 3, ready(callAction(r, action_7, context_0, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_8, context_0)), htmlText);
    putEscaped(out, text_9, (t3 = ((t1 = (at = 4, variable(r, "printed", context_0, "name", locals_10))) === INVALID ? (at = 5, (title_11 ?? helper(r, "title", links)), invalidText(r, "name")) : (t2 = ready(t1), at = 6, ready((title_11 ?? helper(r, "title", links)).call(r.variables, unwrapped(t2))))), at = 7, t3), htmlText);
    putText(out, text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0],[4,0,0,-1,0],[4,0,11,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,39,62,-1,0],[4,66,70,-1,0],[4,72,77,-1,0],[4,72,77,-1,0],[4,66,77,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, asContent, ownList, callAction, ready, partsOf, joinParts, Text, htmlText, putEscaped, escapeParts, putRaw, putText, variable, helper, invalidText, INVALID, unwrapped } = runtime;
const action_1 = links.action("twice", "part.ptm@0", 2);
const action_4 = links.action("cycle", "part.ptm@11", 3);
const text_6 = new Text("");
const action_7 = links.action("greet", "part.ptm@39", 5);
const text_9 = new Text(" ");
const locals_10 = [];
const title_11 = links.modifiers().get("title");
const text_12 = new Text("\n");
return (function (r, context, out, depth) {
  let at = 10, t1, t2, t3;
  try {
    const context_0 = context.enter("part.ptm@0", "file");
    context_0.set("body", asContent(() => markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
})));
    const result_2 = (t1 = ownList([]), t2 = {  }, at = 2, ready(callAction(r, action_1, context_0, t1, t2, [["part.ptm@11", function (context_3, words, out) {
  let at = 4, t1, t2;
  try {
    const result_5 = (t1 = ownList([1, 2]), t2 = {  }, at = 3, ready(callAction(r, action_4, context_3, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_5, context_3)), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}]], undefined)));
    putRaw(out, text_6, escapeParts(partsOf(result_2, context_0), action_1, (part) => htmlText(part)));
    putText(out, text_9);
    const result_8 = (t1 = ownList(["name"]), t2 = {  }, at = 5, ready(callAction(r, action_7, context_0, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_8, context_0)), htmlText);
    putEscaped(out, text_9, (t3 = ((t1 = (at = 6, variable(r, "printed", context_0, "name", locals_10))) === INVALID ? (at = 7, (title_11 ?? helper(r, "title", links)), invalidText(r, "name")) : (t2 = ready(t1), at = 8, ready((title_11 ?? helper(r, "title", links)).call(r.variables, unwrapped(t2))))), at = 9, t3), htmlText);
    putText(out, text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,11,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,39,62,-1,0],[4,66,70,-1,0],[4,72,77,-1,0],[4,72,77,-1,0],[4,66,77,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { ownList, callAction, ready, partsOf, joinParts, Text, htmlText, putEscaped, isThenable, partsOfAsync, escapeParts, putRaw, putText, variable, helper, invalidText, INVALID, unwrapped, isRendering } = runtime;
const action_1 = links.action("twice", "part.ptm@0", 0);
const action_4 = links.action("cycle", "part.ptm@11", 1);
const text_6 = new Text("");
const action_8 = links.action("cycle", "part.ptm@11", 3);
const action_10 = links.action("greet", "part.ptm@39", 5);
const text_12 = new Text(" ");
const locals_13 = [];
const title_14 = links.modifiers().get("title");
const text_15 = new Text("\n");
return (async function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5, t6;
  try {
    const context_0 = context.enter("part.ptm@0", "file");
    const result_2 = (t1 = ownList([]), t2 = {  }, at = 0, (isThenable(t3 = callAction(r, action_1, context_0, t1, t2, [["part.ptm@11", function (context_3, words, out) {
  let at = 2, t1, t2;
  try {
    const result_5 = (t1 = ownList([1, 2]), t2 = {  }, at = 1, ready(callAction(r, action_4, context_3, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_5, context_3)), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (context_7, words, out) {
  let at = 4, t1, t2, t3;
  try {
    const result_9 = (t1 = ownList([1, 2]), t2 = {  }, at = 3, (isThenable(t3 = callAction(r, action_8, context_7, t1, t2)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putEscaped(out, text_6, (typeof (t1 = joinParts((await partsOfAsync(r.waiter, result_9, context_7)))) === "object" && isThenable(t1 = r.waiter.throughout(t1)) ? await r.waiter.wait(t1) : t1), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}]], undefined)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putRaw(out, text_6, escapeParts((await partsOfAsync(r.waiter, result_2, context_0)), action_1, (part) => htmlText(part)));
    putText(out, text_12);
    const result_11 = (t1 = ownList(["name"]), t2 = {  }, at = 5, (isThenable(t3 = callAction(r, action_10, context_0, t1, t2)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putEscaped(out, text_6, (typeof (t1 = joinParts((await partsOfAsync(r.waiter, result_11, context_0)))) === "object" && isThenable(t1 = r.waiter.throughout(t1)) ? await r.waiter.wait(t1) : t1), htmlText);
    putText(out, text_12);
    putEscaped(out, text_6, (typeof (t6 = (t5 = ((t1 = (at = 6, variable(r, "printed", context_0, "name", locals_13))) === INVALID ? (at = 7, (title_14 ?? helper(r, "title", links)), invalidText(r, "name")) : (t3 = (isThenable(t2 = t1) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), at = 8, (isRendering(t4 = (title_14 ?? helper(r, "title", links)).call(r.variables, unwrapped(t3))) ? await t4 : r.waiter.watch(t4)))), at = 9, t5)) === "object" && isThenable(t6 = r.waiter.throughout(t6)) ? await r.waiter.wait(t6) : t6), htmlText);
    putText(out, text_15);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0],[4,0,0,-1,0],[4,0,0,-1,0],[4,0,0,-1,0],[4,0,11,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,11,26,-1,0],[4,39,62,-1,0],[4,66,70,-1,0],[4,72,77,-1,0],[4,72,77,-1,0],[4,66,77,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, markupOfAsync, asContent, ownList, callAction, ready, partsOf, joinParts, Text, htmlText, putEscaped, isThenable, partsOfAsync, escapeParts, putRaw, putText, variable, helper, invalidText, INVALID, unwrapped, isRendering } = runtime;
const action_1 = links.action("twice", "part.ptm@0", 4);
const action_4 = links.action("cycle", "part.ptm@11", 5);
const text_6 = new Text("");
const action_8 = links.action("cycle", "part.ptm@11", 7);
const action_10 = links.action("greet", "part.ptm@39", 9);
const text_12 = new Text(" ");
const locals_13 = [];
const title_14 = links.modifiers().get("title");
const text_15 = new Text("\n");
return (async function (r, context, out, depth) {
  let at = 14, t1, t2, t3, t4, t5, t6;
  try {
    const context_0 = context.enter("part.ptm@0", "file");
    context_0.set("body", asContent(() => r.canWait ? markupOfAsync(r, async function (out) {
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
})));
    const result_2 = (t1 = ownList([]), t2 = {  }, at = 4, (isThenable(t3 = callAction(r, action_1, context_0, t1, t2, [["part.ptm@11", function (context_3, words, out) {
  let at = 6, t1, t2;
  try {
    const result_5 = (t1 = ownList([1, 2]), t2 = {  }, at = 5, ready(callAction(r, action_4, context_3, t1, t2)));
    putEscaped(out, text_6, joinParts(partsOf(result_5, context_3)), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (context_7, words, out) {
  let at = 8, t1, t2, t3;
  try {
    const result_9 = (t1 = ownList([1, 2]), t2 = {  }, at = 7, (isThenable(t3 = callAction(r, action_8, context_7, t1, t2)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putEscaped(out, text_6, (typeof (t1 = joinParts((await partsOfAsync(r.waiter, result_9, context_7)))) === "object" && isThenable(t1 = r.waiter.throughout(t1)) ? await r.waiter.wait(t1) : t1), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
}]], undefined)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putRaw(out, text_6, escapeParts((await partsOfAsync(r.waiter, result_2, context_0)), action_1, (part) => htmlText(part)));
    putText(out, text_12);
    const result_11 = (t1 = ownList(["name"]), t2 = {  }, at = 9, (isThenable(t3 = callAction(r, action_10, context_0, t1, t2)) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3));
    putEscaped(out, text_6, (typeof (t1 = joinParts((await partsOfAsync(r.waiter, result_11, context_0)))) === "object" && isThenable(t1 = r.waiter.throughout(t1)) ? await r.waiter.wait(t1) : t1), htmlText);
    putText(out, text_12);
    putEscaped(out, text_6, (typeof (t6 = (t5 = ((t1 = (at = 10, variable(r, "printed", context_0, "name", locals_13))) === INVALID ? (at = 11, (title_14 ?? helper(r, "title", links)), invalidText(r, "name")) : (t3 = (isThenable(t2 = t1) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2), at = 12, (isRendering(t4 = (title_14 ?? helper(r, "title", links)).call(r.variables, unwrapped(t3))) ? await t4 : r.waiter.watch(t4)))), at = 13, t5)) === "object" && isThenable(t6 = r.waiter.throughout(t6)) ? await r.waiter.wait(t6) : t6), htmlText);
    putText(out, text_15);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { withoutMissing } = runtime;
return (async function (r, context, out, depth) {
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
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { namedSlots, invalidText, INVALID, checkedUrl, Text, attribute, putEscaped, htmlText, putText, Macro, MISSING, withoutMissing } = runtime;
const text_2 = new Text("<a href=\"");
const text_3 = new Text("\">");
const text_4 = new Text("</a>");
const link_5 = [{"id":"macro forms.ptm:0","name":"link","parameters":["to","label"],"required":[true,true],"isLenient":false}, function (r, context, out, depth, args, slot, slots) {
  let at = 2, t1;
  try {
    let to_0 = args[0];
    let label_1 = args[1];
    putEscaped(out, text_2, checkedUrl(((t1 = (at = 0, to_0)) === INVALID ? (invalidText(r, "to")) : t1), r.settings.urlSchemes), attribute);
    putEscaped(out, text_3, ((t1 = (at = 1, label_1)) === INVALID ? (invalidText(r, "label")) : t1), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (function (r, context, out, depth) {
  let at = 3;
  try {
    const variables_6 = r.root.withLocals((name) => { switch (name) { case "link": return link_7 !== MISSING ? link_7 : context.findAbove(r.root, "link"); default: return MISSING; } });
    let link_7 = MISSING;
    link_7 = new Macro(link_5, variables_6);
    return withoutMissing({ "link": link_7 });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,39,41,-1,0],[2,49,54,-1,0],[2,0,27,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { namedSlots, invalidText, INVALID, checkedUrl, Text, attribute, putEscaped, htmlText, putText, isThenable, Macro, MISSING, withoutMissing } = runtime;
const text_2 = new Text("<a href=\"");
const text_3 = new Text("\">");
const text_4 = new Text("</a>");
const text_7 = new Text("");
const link_8 = [{"id":"macro forms.ptm:0","name":"link","parameters":["to","label"],"required":[true,true],"isLenient":false}, function (r, context, out, depth, args, slot, slots) {
  let at = 2, t1;
  try {
    let to_0 = args[0];
    let label_1 = args[1];
    putEscaped(out, text_2, checkedUrl(((t1 = (at = 0, to_0)) === INVALID ? (invalidText(r, "to")) : t1), r.settings.urlSchemes), attribute);
    putEscaped(out, text_3, ((t1 = (at = 1, label_1)) === INVALID ? (invalidText(r, "label")) : t1), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}, async function (r, context, out, depth, args, slot, slots) {
  let at = 5, t1, t2;
  try {
    let to_5 = args[0];
    let label_6 = args[1];
    putText(out, text_2);
    putEscaped(out, text_7, checkedUrl((typeof (t2 = ((t1 = (at = 3, to_5)) === INVALID ? (invalidText(r, "to")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), r.settings.urlSchemes), attribute);
    putText(out, text_3);
    putEscaped(out, text_7, (typeof (t2 = ((t1 = (at = 4, label_6)) === INVALID ? (invalidText(r, "label")) : t1)) === "object" && isThenable(t2 = r.waiter.throughout(t2)) ? await r.waiter.wait(t2) : t2), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
}];
return (async function (r, context, out, depth) {
  let at = 6;
  try {
    const variables_9 = r.root.withLocals((name) => { switch (name) { case "link": return link_10 !== MISSING ? link_10 : context.findAbove(r.root, "link"); default: return MISSING; } });
    let link_10 = MISSING;
    link_10 = new Macro(link_8, variables_9);
    return withoutMissing({ "link": link_10 });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,0,0,-1,0]],"chain":[], create(runtime, links) {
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { withoutMissing } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    return withoutMissing({  });
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0]],"chain":[], create(runtime, links) {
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0]],"chain":[], create(runtime, links) {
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
