// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".html", syntax: "django",
templates: [
{"name":"base.html","text":"<h1>{% block title %}Café{% endblock %}</h1>\n{% block main %}{% endblock %}\n","autoescape":true,"blocks":["title","main"],"variants":{"bytes":0,"bytes layout":0,"bytes block title":1,"bytes block main":2,"async":3,"async layout":3,"async block title":4,"async block main":5}},
{"name":"shop/list.html","text":"{% extends \"base\" %}\n{% load static %}\n{% block title %}{{ block.super }} list{% endblock %}\n{% block main %}\n{% for item in items %}\n{% include \"./row\" %}\n{% endfor %}\n{% endblock %}\n","autoescape":true,"blocks":["title","main"],"variants":{"bytes":6,"bytes layout":6,"bytes block title":7,"bytes block main":8,"async":9,"async layout":9,"async block title":10,"async block main":11}},
{"name":"shop/row.html","text":"<a class=\"{% cycle \"odd\" \"even\" %}\" href=\"?q={{ item }}\">{{ item|upper }} {= item =}</a>","autoescape":true,"blocks":[],"variants":{"bytes":12,"bytes layout":12,"async":13,"async layout":13}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("<h1>Café</h1>\n\n");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("Café");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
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
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("<h1>Café</h1>\n\n");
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
    out.write("Café");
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
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[1,125,130,-1,0],[1,125,130,-1,0],[2,10,34,0,0],[2,48,52,0,0],[2,60,64,0,0],[2,65,70,0,0],[2,60,70,0,0],[1,0,0,-1,0]],"chain":[[1,134,155,-1,0]], create(runtime, links) {
const { variable, proto, startLoop, shortText, putShort, attribute, putEscaped, invoke, invalidText, INVALID, urlQuery, ready, htmlText } = runtime;
const locals_1 = [];
const text_3 = shortText("<h1>Café list</h1>\n\n");
const text_6 = shortText("\n<a class=\"");
const text_7 = shortText("\" href=\"?q=");
const upper_8 = links.modifiers().get("upper");
const text_9 = shortText("\">");
const text_10 = shortText(" {= item =}</a>\n");
const text_11 = shortText("\n\n");
return (function (r, context, out, depth) {
  let at = 7, t1, t2, t3;
  try {
    const data_2 = context.nearest;
    putShort(text_3);
    const loop_0 = (t1 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_0.next())) {
        let item_4 = loop_0.value;
        let turn_5 = 0;
        putEscaped(text_6, (t2 = (t1 = turn_5++ % 2, (t1 < 1 ? "odd" : "even")), at = 2, t2), attribute);
        putEscaped(text_7, urlQuery(((t1 = (at = 3, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : t1)), attribute);
        putEscaped(text_9, (t3 = ((t1 = (at = 4, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : (t2 = ready(t1), at = 5, upper_8(t2))), at = 6, t3), htmlText);
        putShort(text_10);
      }
    }
    finally {
      loop_0.close();
    }
    putShort(text_11);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("Café list");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[1,125,130,-1,0],[1,125,130,-1,0],[2,10,34,0,0],[2,48,52,0,0],[2,60,64,0,0],[2,65,70,0,0],[2,60,70,0,0],[1,0,0,-1,0]],"chain":[[1,134,155,-1,0]], create(runtime, links) {
const { variable, proto, startLoop, shortText, putShort, attribute, putEscaped, invoke, invalidText, INVALID, urlQuery, ready, htmlText } = runtime;
const locals_1 = [];
const text_3 = shortText("\n");
const text_6 = shortText("\n<a class=\"");
const text_7 = shortText("\" href=\"?q=");
const upper_8 = links.modifiers().get("upper");
const text_9 = shortText("\">");
const text_10 = shortText(" {= item =}</a>\n");
return (function (r, context, out, depth) {
  let at = 7, t1, t2, t3;
  try {
    const data_2 = context.nearest;
    putShort(text_3);
    const loop_0 = (t1 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_0.next())) {
        let item_4 = loop_0.value;
        let turn_5 = 0;
        putEscaped(text_6, (t2 = (t1 = turn_5++ % 2, (t1 < 1 ? "odd" : "even")), at = 2, t2), attribute);
        putEscaped(text_7, urlQuery(((t1 = (at = 3, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : t1)), attribute);
        putEscaped(text_9, (t3 = ((t1 = (at = 4, (typeof item_4 === "function" ? invoke(r, "printed", item_4, "item") : item_4))) === INVALID ? invalidText(r, "item") : (t2 = ready(t1), at = 5, upper_8(t2))), at = 6, t3), htmlText);
        putShort(text_10);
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
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[1,125,130,-1,0],[1,125,130,-1,0],[2,10,34,0,0],[2,48,52,0,0],[2,60,64,0,0],[2,65,70,0,0],[2,60,70,0,0],[1,0,0,-1,0]],"chain":[[1,134,155,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, startLoop, attribute, invoke, invalidText, INVALID, urlQuery, htmlText } = runtime;
const locals_1 = [];
const upper_5 = links.modifiers().get("upper");
return (async function (r, context, out, depth) {
  let at = 7, t1, t2, t3, t4, t5;
  try {
    const data_2 = context.nearest;
    out.write("<h1>Café list</h1>\n\n");
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_0.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let item_3 = loop_0.value;
        let turn_4 = 0;
        out.write("\n<a class=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout((t2 = (t1 = turn_4++ % 2, (t1 < 1 ? "odd" : "even")), at = 2, t2))) ? await r.waiter.wait(t3) : t3)));
        out.write("\" href=\"?q=");out.write(attribute(urlQuery((isThenable(t2 = r.waiter.throughout(((t1 = (at = 3, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1))) ? await r.waiter.wait(t2) : t2))));
        out.write("\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout((t4 = ((t1 = (at = 4, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : (t3 = (isThenable(t2 = t1) ? await r.waiter.wait(t2) : t2), at = 5, upper_5(t3))), at = 6, t4))) ? await r.waiter.wait(t5) : t5)));
        out.write(" {= item =}</a>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_0.close()) ? await (t1) : t1);
    }
    out.write("\n\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("Café list");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[1,125,130,-1,0],[1,125,130,-1,0],[2,10,34,0,0],[2,48,52,0,0],[2,60,64,0,0],[2,65,70,0,0],[2,60,70,0,0],[1,0,0,-1,0]],"chain":[[1,134,155,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, startLoop, attribute, invoke, invalidText, INVALID, urlQuery, htmlText } = runtime;
const locals_1 = [];
const upper_5 = links.modifiers().get("upper");
return (async function (r, context, out, depth) {
  let at = 7, t1, t2, t3, t4, t5;
  try {
    const data_2 = context.nearest;
    out.write("\n");
    const loop_0 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_2.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "required", context, "items", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_0.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let item_3 = loop_0.value;
        let turn_4 = 0;
        out.write("\n<a class=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout((t2 = (t1 = turn_4++ % 2, (t1 < 1 ? "odd" : "even")), at = 2, t2))) ? await r.waiter.wait(t3) : t3)));
        out.write("\" href=\"?q=");out.write(attribute(urlQuery((isThenable(t2 = r.waiter.throughout(((t1 = (at = 3, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : t1))) ? await r.waiter.wait(t2) : t2))));
        out.write("\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout((t4 = ((t1 = (at = 4, (typeof item_3 === "function" ? invoke(r, "printed", item_3, "item") : item_3))) === INVALID ? invalidText(r, "item") : (t3 = (isThenable(t2 = t1) ? await r.waiter.wait(t2) : t2), at = 5, upper_5(t3))), at = 6, t4))) ? await r.waiter.wait(t5) : t5)));
        out.write(" {= item =}</a>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_0.close()) ? await (t1) : t1);
    }
    out.write("\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,10,34,-1,0],[2,48,52,-1,0],[2,60,64,-1,0],[2,65,70,-1,0],[2,60,70,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, attribute, putEscaped, variable, proto, invalidText, INVALID, urlQuery, ready, htmlText, putShort } = runtime;
const text_1 = shortText("<a class=\"");
const locals_2 = [];
const text_4 = shortText("\" href=\"?q=");
const upper_5 = links.modifiers().get("upper");
const text_6 = shortText("\">");
const text_7 = shortText(" {= item =}</a>");
return (function (r, context, out, depth) {
  let at = 5, t1, t2, t3, t4;
  try {
    const data_3 = context.nearest;
    let turn_0 = 0;
    putEscaped(text_1, (t2 = (t1 = turn_0++ % 2, (t1 < 1 ? "odd" : "even")), at = 0, t2), attribute);
    putEscaped(text_4, urlQuery(((t2 = (at = 1, ((t1 = data_3.item) !== undefined && t1 !== proto.item && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "item", locals_2)))) === INVALID ? invalidText(r, "item") : t2)), attribute);
    putEscaped(text_6, (t4 = ((t2 = (at = 2, ((t1 = data_3.item) !== undefined && t1 !== proto.item && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "item", locals_2)))) === INVALID ? invalidText(r, "item") : (t3 = ready(t2), at = 3, upper_5(t3))), at = 4, t4), htmlText);
    putShort(text_7);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,10,34,-1,0],[2,48,52,-1,0],[2,60,64,-1,0],[2,65,70,-1,0],[2,60,70,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { isThenable, attribute, variable, proto, invalidText, INVALID, urlQuery, htmlText } = runtime;
const locals_1 = [];
const upper_3 = links.modifiers().get("upper");
return (async function (r, context, out, depth) {
  let at = 5, t1, t2, t3, t4, t5, t6;
  try {
    const data_2 = context.nearest;
    let turn_0 = 0;
    out.write("<a class=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout((t2 = (t1 = turn_0++ % 2, (t1 < 1 ? "odd" : "even")), at = 0, t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\" href=\"?q=");out.write(attribute(urlQuery((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_2.item) !== undefined && t1 !== proto.item && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "item", locals_1)))) === INVALID ? invalidText(r, "item") : t2))) ? await r.waiter.wait(t3) : t3))));
    out.write("\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 2, ((t1 = data_2.item) !== undefined && t1 !== proto.item && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "item", locals_1)))) === INVALID ? invalidText(r, "item") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 3, upper_3(t4))), at = 4, t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" {= item =}</a>");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
