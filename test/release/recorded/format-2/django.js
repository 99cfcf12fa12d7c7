// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 2, extension: ".ptm", syntax: "django", njkSyntax: "django", trimBlocks: false, lstripBlocks: false, nesting: 300, includeDepth: 200, actions: [],
templates: [
{"name":"feed.xml.dtl","text":"<title>{{ name }}</title>","autoescape":true,"blocks":[],"variants":{"bytes xml":0,"bytes xml layout":0,"async xml":1,"async xml layout":1,"bytes":10,"bytes raw":11,"async":12,"async raw":13,"bytes import":14,"bytes raw import":14,"async import":15,"async raw import":15}},
{"name":"frame.dtl","text":"<main>{{ body }}</main>","autoescape":true,"blocks":[],"variants":{"bytes":2,"bytes layout":3,"async":4,"async layout":5,"bytes raw":16,"async raw":17,"bytes import":18,"bytes raw import":18,"async import":19,"async raw import":19}},
{"name":"note.txt","text":"{{ name }}","autoescape":false,"blocks":[],"variants":{"bytes raw":6,"bytes raw layout":6,"async raw":7,"async raw layout":7,"bytes":20,"async":21,"bytes import":22,"bytes raw import":22,"async import":23,"async raw import":23}},
{"name":"page.njk","text":"{% for item in items %}{{ forloop.counter }}{{ item|default:\"-\" }}{% endfor %}{{ ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((name)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))) }}\n","autoescape":true,"blocks":[],"variants":{"bytes":8,"bytes layout":8,"async":9,"async layout":9,"bytes raw":24,"async raw":25,"bytes import":26,"bytes raw import":26,"async import":27,"async raw import":27}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, htmlText, Text, xmlCharacters, putRaw, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("</title>");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, xmlCharacters(htmlText(((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2))));
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, htmlText, Text, putText, xmlCharacters, putRaw } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("");
const text_4 = new Text("</title>");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putRaw(out, text_3, xmlCharacters(htmlText((typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3))));
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,9,13,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, Text, htmlText, putEscaped, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<main>");
const text_3 = new Text("</main>");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(out, text_2, ((t2 = (at = 0, ((t1 = data_1.body) !== undefined && t1 !== proto.body && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "body", locals_0)))) === INVALID ? (invalidText(r, "body")) : t2), htmlText);
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0],[1,0,0,-1,0],[1,6,16,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, asContent, MISSING, Text, putText } = runtime;
const text_1 = new Text("<main>");
const text_2 = new Text("</main>");
return (function (r, context, out, depth) {
  let at = 3;
  try {
    let body_0 = MISSING;
    body_0 = asContent(() => markupOf(r, function (out) {
  let at = 1;
  try {
    at = 0;
    r.page("bytes").run(r, r.root, out, depth);
  } catch (error) {
    throw links.locate(error, at);
  }
}));
    putText(out, text_1);
    at = 2;
    r.page("bytes").run(r, r.root, out, depth);
    putText(out, text_2);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,9,13,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, Text, putText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = new Text("<main>");
const text_3 = new Text("");
const text_4 = new Text("</main>");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putEscaped(out, text_3, (typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.body) !== undefined && t1 !== proto.body && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "body", locals_0)))) === INVALID ? (invalidText(r, "body")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), htmlText);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0],[1,0,0,-1,0],[1,0,0,-1,0],[1,0,0,-1,0],[1,6,16,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { markupOf, markupOfAsync, asContent, MISSING, Text, putText } = runtime;
const text_1 = new Text("<main>");
const text_2 = new Text("</main>");
return (async function (r, context, out, depth) {
  let at = 5;
  try {
    let body_0 = MISSING;
    body_0 = asContent(() => r.canWait ? markupOfAsync(r, async function (out) {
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
    putText(out, text_1);
    at = 4;
    await r.page("async").run(r, r.root, out, depth);
    putText(out, text_2);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,7,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, toText, Text, putRaw } = runtime;
const locals_0 = [];
const text_2 = new Text("");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText(((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,7,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, toText, Text, putRaw } = runtime;
const locals_0 = [];
const text_2 = new Text("");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText((typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,15,20,-1,0],[3,15,20,-1,0],[3,0,23,-1,0],[3,26,41,-1,0],[3,47,51,-1,0],[3,52,59,-1,0],[3,47,63,-1,0],[3,291,295,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, startLoop, ForLoop, moved, member, invalidText, INVALID, Text, htmlText, putEscaped, invoke, ready, putText } = runtime;
const locals_3 = [];
const text_8 = new Text("");
const default_9 = links.builtin("default");
const text_10 = new Text("\n");
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3;
  try {
    const data_4 = context.nearest;
    const loop_0 = (t1 = (at = 1, ((t2 = data_4.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_3))), at = 0, startLoop(r, t1, false)), items_1 = loop_0 ? loop_0.items : t1;
    const forloop_5 = new ForLoop(items_1, loop_0, (at = 2, ((t1 = data_4.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_3))));
    for (let i_2 = 0; i_2 < items_1.length || loop_0 && (i_2 = 0, at = 0, loop_0.refill()); i_2++) {
      let forloop_6 = moved(forloop_5, i_2);
      let item_7 = items_1[i_2];
      putEscaped(out, text_8, ((t3 = (at = 3, ((t2 = (t1 = forloop_6)?.counter) !== undefined && t2 !== proto.counter && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "counter", "forloop")))) === INVALID ? (invalidText(r, "forloop.counter")) : t3), htmlText);
      putEscaped(out, text_8, (t2 = (t1 = ready((at = 4, (typeof item_7 === "function" ? invoke(r, "optional", item_7, "item") : item_7))), at = 5, default_9.call(r, t1, "-")), at = 6, t2), htmlText);
    }
    putEscaped(out, text_8, ((t2 = (at = 7, ((t1 = data_4.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_3)))) === INVALID ? (invalidText(r, "name")) : t2), htmlText);
    putText(out, text_10);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,15,20,-1,0],[3,15,20,-1,0],[3,0,23,-1,0],[3,26,41,-1,0],[3,47,51,-1,0],[3,52,59,-1,0],[3,47,63,-1,0],[3,291,295,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, startLoop, ForLoop, moved, member, invalidText, INVALID, Text, htmlText, putEscaped, invoke, putText } = runtime;
const locals_3 = [];
const text_8 = new Text("");
const default_9 = links.builtin("default");
const text_10 = new Text("\n");
return (async function (r, context, out, depth) {
  let at = 8, t1, t2, t3, t4, t5;
  try {
    const data_4 = context.nearest;
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_4.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_3)))) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3), at = 0, startLoop(r, t1, false)), items_1 = loop_0 ? loop_0.items : t1;
    const forloop_5 = new ForLoop(items_1, loop_0, (at = 2, ((t1 = data_4.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_3))));
    for (let i_2 = 0; i_2 < items_1.length || loop_0 && (i_2 = 0, at = 0, (isThenable(t1 = loop_0.refill()) ? await t1 : t1)); i_2++) {
      if (out.isFull) await out.flush();
      let forloop_6 = moved(forloop_5, i_2);
      let item_7 = items_1[i_2];
      putEscaped(out, text_8, (typeof (t5 = ((t4 = (at = 3, ((t3 = (t2 = (isThenable(t1 = forloop_6) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1))?.counter) !== undefined && t3 !== proto.counter && typeof t3 !== "function" ? t3 : member(r, "printed", t2, "counter", "forloop")))) === INVALID ? (invalidText(r, "forloop.counter")) : t4)) === "object" && isThenable(t5 = r.waiter.throughout(t5)) ? await r.waiter.wait(t5) : t5), htmlText);
      putEscaped(out, text_8, (typeof (t4 = (t3 = (t2 = (isThenable(t1 = (at = 4, (typeof item_7 === "function" ? invoke(r, "optional", item_7, "item") : item_7))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), at = 5, default_9.call(r, t2, "-")), at = 6, t3)) === "object" && isThenable(t4 = r.waiter.throughout(t4)) ? await r.waiter.wait(t4) : t4), htmlText);
    }
    putEscaped(out, text_8, (typeof (t3 = ((t2 = (at = 7, ((t1 = data_4.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_3)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), htmlText);
    putText(out, text_10);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, Text, attribute, putEscaped, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("</title>");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(out, text_2, ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2), attribute);
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, toText, Text, putRaw, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("</title>");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText(((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)));
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, Text, putText, attribute, putEscaped } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("");
const text_4 = new Text("</title>");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putEscaped(out, text_3, (typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), attribute);
    putText(out, text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,10,14,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, toText, Text, putText, putRaw } = runtime;
const locals_0 = [];
const text_2 = new Text("<title>");
const text_3 = new Text("");
const text_4 = new Text("</title>");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putRaw(out, text_3, toText((typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3)));
    putText(out, text_4);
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,9,13,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, toText, Text, putRaw, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("<main>");
const text_3 = new Text("</main>");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText(((t2 = (at = 0, ((t1 = data_1.body) !== undefined && t1 !== proto.body && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "body", locals_0)))) === INVALID ? (invalidText(r, "body")) : t2)));
    putText(out, text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,9,13,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, toText, Text, putText, putRaw } = runtime;
const locals_0 = [];
const text_2 = new Text("<main>");
const text_3 = new Text("");
const text_4 = new Text("</main>");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putText(out, text_2);
    putRaw(out, text_3, toText((typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.body) !== undefined && t1 !== proto.body && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "body", locals_0)))) === INVALID ? (invalidText(r, "body")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3)));
    putText(out, text_4);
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,7,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, Text, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = new Text("");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(out, text_2, ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,3,7,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, Text, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = new Text("");
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putEscaped(out, text_2, (typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0]],"chain":[], create(runtime, links) {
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,0,0,-1,0]],"chain":[], create(runtime, links) {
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,15,20,-1,0],[3,15,20,-1,0],[3,0,23,-1,0],[3,26,41,-1,0],[3,47,51,-1,0],[3,52,59,-1,0],[3,47,63,-1,0],[3,291,295,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, startLoop, ForLoop, moved, member, invalidText, INVALID, toText, Text, putRaw, invoke, ready, putText } = runtime;
const locals_3 = [];
const text_8 = new Text("");
const default_9 = links.builtin("default");
const text_10 = new Text("\n");
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3;
  try {
    const data_4 = context.nearest;
    const loop_0 = (t1 = (at = 1, ((t2 = data_4.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_3))), at = 0, startLoop(r, t1, false)), items_1 = loop_0 ? loop_0.items : t1;
    const forloop_5 = new ForLoop(items_1, loop_0, (at = 2, ((t1 = data_4.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_3))));
    for (let i_2 = 0; i_2 < items_1.length || loop_0 && (i_2 = 0, at = 0, loop_0.refill()); i_2++) {
      let forloop_6 = moved(forloop_5, i_2);
      let item_7 = items_1[i_2];
      putRaw(out, text_8, toText(((t3 = (at = 3, ((t2 = (t1 = forloop_6)?.counter) !== undefined && t2 !== proto.counter && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "counter", "forloop")))) === INVALID ? (invalidText(r, "forloop.counter")) : t3)));
      putRaw(out, text_8, toText((t2 = (t1 = ready((at = 4, (typeof item_7 === "function" ? invoke(r, "optional", item_7, "item") : item_7))), at = 5, default_9.call(r, t1, "-")), at = 6, t2)));
    }
    putRaw(out, text_8, toText(((t2 = (at = 7, ((t1 = data_4.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_3)))) === INVALID ? (invalidText(r, "name")) : t2)));
    putText(out, text_10);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,15,20,-1,0],[3,15,20,-1,0],[3,0,23,-1,0],[3,26,41,-1,0],[3,47,51,-1,0],[3,52,59,-1,0],[3,47,63,-1,0],[3,291,295,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, startLoop, ForLoop, moved, member, invalidText, INVALID, toText, Text, putRaw, invoke, putText } = runtime;
const locals_3 = [];
const text_8 = new Text("");
const default_9 = links.builtin("default");
const text_10 = new Text("\n");
return (async function (r, context, out, depth) {
  let at = 8, t1, t2, t3, t4, t5;
  try {
    const data_4 = context.nearest;
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_4.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_3)))) && isThenable(t3 = r.waiter.wait(t3)) ? await t3 : t3), at = 0, startLoop(r, t1, false)), items_1 = loop_0 ? loop_0.items : t1;
    const forloop_5 = new ForLoop(items_1, loop_0, (at = 2, ((t1 = data_4.forloop) !== undefined && t1 !== proto.forloop && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "forloop", locals_3))));
    for (let i_2 = 0; i_2 < items_1.length || loop_0 && (i_2 = 0, at = 0, (isThenable(t1 = loop_0.refill()) ? await t1 : t1)); i_2++) {
      if (out.isFull) await out.flush();
      let forloop_6 = moved(forloop_5, i_2);
      let item_7 = items_1[i_2];
      putRaw(out, text_8, toText((typeof (t5 = ((t4 = (at = 3, ((t3 = (t2 = (isThenable(t1 = forloop_6) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1))?.counter) !== undefined && t3 !== proto.counter && typeof t3 !== "function" ? t3 : member(r, "printed", t2, "counter", "forloop")))) === INVALID ? (invalidText(r, "forloop.counter")) : t4)) === "object" && isThenable(t5 = r.waiter.throughout(t5)) ? await r.waiter.wait(t5) : t5)));
      putRaw(out, text_8, toText((typeof (t4 = (t3 = (t2 = (isThenable(t1 = (at = 4, (typeof item_7 === "function" ? invoke(r, "optional", item_7, "item") : item_7))) && isThenable(t1 = r.waiter.wait(t1)) ? await t1 : t1), at = 5, default_9.call(r, t2, "-")), at = 6, t3)) === "object" && isThenable(t4 = r.waiter.throughout(t4)) ? await r.waiter.wait(t4) : t4)));
    }
    putRaw(out, text_8, toText((typeof (t3 = ((t2 = (at = 7, ((t1 = data_4.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_3)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3)));
    putText(out, text_10);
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
}}
],
};
