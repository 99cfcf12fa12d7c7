// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"nginx.conf.ptm","text":"{= items.0 =} {> include \"part\" <} {> include part <}","autoescape":false,"blocks":[],"variants":{"bytes raw":0,"bytes":1,"bytes raw layout":2,"async raw":3,"async":4,"async raw layout":5}},
{"name":"note.txt","text":"{= items.0 =}","autoescape":true,"blocks":[],"variants":{"bytes raw":6,"bytes":7,"bytes layout":7,"async raw":8,"async":9,"async layout":9}},
{"name":"page.ptm","text":"{= items.0 =} {> autoescape off <}{> include part <}{> /autoescape <} {> include part <}","autoescape":true,"blocks":[],"variants":{"bytes raw":10,"bytes":11,"bytes layout":12,"async raw":13,"async":14,"async layout":15}},
{"name":"part.ptm","text":"{= items.0 =}","autoescape":true,"blocks":[],"variants":{"bytes raw":16,"bytes":17,"bytes layout":17,"async raw":18,"async":19,"async layout":19}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { variable, member, invalidText, INVALID, toText, putString, shortText, putShort, ready } = runtime;
const locals_1 = [];
const text_2 = shortText(" ");
const include_5 = links.include("bytes", false, 5);
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
    putString(toText(((t3 = (at = 0, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 1, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3)));
    putShort(text_2);putString(toText(((t3 = (at = 2, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 3, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3)));
    putShort(text_2);
    const name_3 = ready((at = 4, variable(r, "required", context_0, "part", locals_1)));
    const context_4 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 5;
    r.include(include_5, name_3, depth, depth + 1).run(r, context_4, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { variable, member, invalidText, INVALID, shortText, htmlText, putEscaped, ready, putShort } = runtime;
const locals_1 = [];
const text_2 = shortText("");
const text_3 = shortText(" ");
const include_6 = links.include("bytes", true, 5);
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
    putEscaped(text_2, ((t3 = (at = 0, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 1, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3), htmlText);
    putEscaped(text_3, ((t3 = (at = 2, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 3, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3), htmlText);
    putShort(text_3);
    const name_4 = ready((at = 4, variable(r, "required", context_0, "part", locals_1)));
    const context_5 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 5;
    r.include(include_6, name_4, depth, depth + 1).run(r, context_5, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,0,0,-1,0],[0,0,0,-1,0],[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { markupOf, variable, member, invalidText, INVALID, toText, putString, shortText, putShort, ready } = runtime;
const locals_1 = [];
const text_2 = shortText(" ");
const include_5 = links.include("bytes", false, 7);
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
    context_0.set("body", () => markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    putString(toText(((t3 = (at = 2, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 3, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3)));
    putShort(text_2);putString(toText(((t3 = (at = 4, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 5, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3)));
    putShort(text_2);
    const name_3 = ready((at = 6, variable(r, "required", context_0, "part", locals_1)));
    const context_4 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 7;
    r.include(include_5, name_3, depth, depth + 1).run(r, context_4, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { variable, isThenable, member, invalidText, INVALID, toText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", false, 5);
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
    out.write(toText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 0, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");out.write(toText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 2, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 3, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 4, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 5;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { variable, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", true, 5);
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
    out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 0, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 2, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 3, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 4, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 5;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[0,0,0,-1,0],[0,0,0,-1,0],[0,0,0,-1,0],[0,0,0,-1,0],[0,3,10,-1,0],[0,3,10,-1,0],[3,3,10,0,0],[3,3,10,0,0],[0,46,50,-1,0],[0,35,53,-1,1],[0,0,0,-1,0]],"chain":[[0,14,34,-1,0]], create(runtime, links) {
const { markupOf, markupOfAsync, variable, isThenable, member, invalidText, INVALID, toText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", false, 9);
return (async function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("nginx.conf.ptm@0", "file");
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
    out.write(toText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 4, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 5, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");out.write(toText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 6, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 7, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 8, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("nginx.conf.ptm@35", "call");
    at = 9;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,3,10,-1,0],[1,3,10,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, toText, putString } = runtime;
const locals_0 = [];
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putString(toText(((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,3,10,-1,0],[1,3,10,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("");
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,3,10,-1,0],[1,3,10,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, toText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(toText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "0", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.0") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,3,10,-1,0],[1,3,10,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "0", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.0") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, member, invalidText, INVALID, toText, putString, ready, shortText, putShort } = runtime;
const locals_1 = [];
const text_4 = shortText(" ");
const include_5 = links.include("bytes", false, 3);
const include_8 = links.include("bytes", false, 5);
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    putString(toText(((t3 = (at = 0, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 1, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3)));
    putShort(text_4);
    const name_2 = ready((at = 2, variable(r, "required", context_0, "part", locals_1)));
    const context_3 = context_0.enter("page.ptm@34", "call");
    at = 3;
    r.include(include_5, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    putShort(text_4);
    const name_6 = ready((at = 4, variable(r, "required", context_0, "part", locals_1)));
    const context_7 = context_0.enter("page.ptm@70", "call");
    at = 5;
    r.include(include_8, name_6, depth, depth + 1).run(r, context_7, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, member, invalidText, INVALID, shortText, htmlText, putEscaped, ready, putShort } = runtime;
const locals_1 = [];
const text_2 = shortText("");
const text_5 = shortText(" ");
const include_6 = links.include("bytes", false, 3);
const include_9 = links.include("bytes", true, 5);
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    putEscaped(text_2, ((t3 = (at = 0, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 1, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3), htmlText);
    putShort(text_5);
    const name_3 = ready((at = 2, variable(r, "required", context_0, "part", locals_1)));
    const context_4 = context_0.enter("page.ptm@34", "call");
    at = 3;
    r.include(include_6, name_3, depth, depth + 1).run(r, context_4, out, depth + 1);
    putShort(text_5);
    const name_7 = ready((at = 4, variable(r, "required", context_0, "part", locals_1)));
    const context_8 = context_0.enter("page.ptm@70", "call");
    at = 5;
    r.include(include_9, name_7, depth, depth + 1).run(r, context_8, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0],[2,0,0,-1,0],[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, variable, member, invalidText, INVALID, shortText, htmlText, putEscaped, ready, putShort } = runtime;
const locals_1 = [];
const text_2 = shortText("");
const text_5 = shortText(" ");
const include_6 = links.include("bytes", false, 5);
const include_9 = links.include("bytes", true, 7);
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3;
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
    putEscaped(text_2, ((t3 = (at = 2, ((t1 = variable(r, "printed", context_0, "items", locals_1)), t2 = "0", at = 3, member(r, "printed", t1, t2, "items")))) === INVALID ? invalidText(r, "items.0") : t3), htmlText);
    putShort(text_5);
    const name_3 = ready((at = 4, variable(r, "required", context_0, "part", locals_1)));
    const context_4 = context_0.enter("page.ptm@34", "call");
    at = 5;
    r.include(include_6, name_3, depth, depth + 1).run(r, context_4, out, depth + 1);
    putShort(text_5);
    const name_7 = ready((at = 6, variable(r, "required", context_0, "part", locals_1)));
    const context_8 = context_0.enter("page.ptm@70", "call");
    at = 7;
    r.include(include_9, name_7, depth, depth + 1).run(r, context_8, out, depth + 1);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, isThenable, member, invalidText, INVALID, toText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", false, 3);
const include_7 = links.include("async", false, 5);
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    out.write(toText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 0, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 2, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("page.ptm@34", "call");
    at = 3;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
    out.write(" ");
    const name_5 = (isThenable(t1 = (at = 4, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_6 = context_0.enter("page.ptm@70", "call");
    at = 5;
    await r.include(include_7, name_5, depth, depth + 1).run(r, context_6, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", false, 3);
const include_7 = links.include("async", true, 5);
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5;
  try {
    const context_0 = context.enter("page.ptm@0", "file");
    out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 0, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 2, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("page.ptm@34", "call");
    at = 3;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
    out.write(" ");
    const name_5 = (isThenable(t1 = (at = 4, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_6 = context_0.enter("page.ptm@70", "call");
    at = 5;
    await r.include(include_7, name_5, depth, depth + 1).run(r, context_6, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0],[2,0,0,-1,0],[2,0,0,-1,0],[2,0,0,-1,0],[2,3,10,-1,0],[2,3,10,-1,0],[2,45,49,-1,0],[2,34,52,-1,1],[2,81,85,-1,0],[2,70,88,-1,1],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, markupOfAsync, variable, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_1 = [];
const include_4 = links.include("async", false, 7);
const include_7 = links.include("async", true, 9);
return (async function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5;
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
    out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 4, ((t1 = (isThenable(t2 = variable(r, "printed", context_0, "items", locals_1)) ? await r.waiter.wait(t2) : t2)), t3 = "0", at = 5, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4))) ? await r.waiter.wait(t5) : t5)));
    out.write(" ");
    const name_2 = (isThenable(t1 = (at = 6, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_3 = context_0.enter("page.ptm@34", "call");
    at = 7;
    await r.include(include_4, name_2, depth, depth + 1).run(r, context_3, out, depth + 1);
    if (out.isFull) await out.drain();
    out.write(" ");
    const name_5 = (isThenable(t1 = (at = 8, variable(r, "required", context_0, "part", locals_1))) ? await r.waiter.wait(t1) : t1);
    const context_6 = context_0.enter("page.ptm@70", "call");
    at = 9;
    await r.include(include_7, name_5, depth, depth + 1).run(r, context_6, out, depth + 1);
    if (out.isFull) await out.drain();
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,3,10,-1,0],[3,3,10,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, toText, putString } = runtime;
const locals_0 = [];
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putString(toText(((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,3,10,-1,0],[3,3,10,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("");
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,3,10,-1,0],[3,3,10,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, toText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(toText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "0", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.0") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,3,10,-1,0],[3,3,10,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "0", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.0") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
