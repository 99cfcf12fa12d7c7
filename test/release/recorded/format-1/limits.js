// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"deep.ptm","text":"{= ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((items.0)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))) =} <script>{> include \"outer\" <}</script>","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1}},
{"name":"inner.ptm","text":"{= items.1 =}","autoescape":true,"blocks":[],"variants":{"bytes":2,"bytes layout":2,"async":3,"async layout":3}},
{"name":"outer.ptm","text":"f({> include \"inner\" <})","autoescape":true,"blocks":[],"variants":{"bytes":4,"bytes layout":4,"async":5,"async layout":5}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":2,"sites":[[0,213,220,-1,0],[0,213,220,-1,0],[1,3,10,1,0],[1,3,10,1,0],[0,0,0,-1,0]],"chain":[[0,442,463,-1,0],[2,2,23,0,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped, putShort, scriptValue, putString } = runtime;
const locals_0 = [];
const text_2 = shortText("");
const text_3 = shortText(" <script>f(");
const text_4 = shortText(")</script>");
return (function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "0", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.0") : t4), htmlText);
    putShort(text_3);putString(scriptValue(((t4 = (at = 2, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "1", at = 3, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.1") : t4)));
    putShort(text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":2,"sites":[[0,213,220,-1,0],[0,213,220,-1,0],[1,3,10,1,0],[1,3,10,1,0],[0,0,0,-1,0]],"chain":[[0,442,463,-1,0],[2,2,23,0,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText, scriptValue } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "0", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.0") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" <script>f(");out.write(scriptValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 2, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "1", at = 3, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.1") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(")</script>");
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
    putEscaped(text_2, ((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "1", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.1") : t4), htmlText);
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
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "1", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.1") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,3,10,0,0],[1,3,10,0,0],[2,0,0,-1,0]],"chain":[[2,2,23,-1,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("f(");
const text_3 = shortText(")");
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t1 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))), t3 = "1", at = 1, member(r, "printed", t1, t3, "items")))) === INVALID ? invalidText(r, "items.1") : t4), htmlText);
    putShort(text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":1,"sites":[[1,3,10,0,0],[1,3,10,0,0],[2,0,0,-1,0]],"chain":[[2,2,23,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("f(");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t1 = (isThenable(t3 = ((t2 = data_1.items) !== undefined && t2 !== proto.items && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "items", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = "1", at = 1, member(r, "printed", t1, t4, "items")))) === INVALID ? invalidText(r, "items.1") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(")");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
