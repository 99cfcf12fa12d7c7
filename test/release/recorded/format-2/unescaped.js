// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 2, extension: ".ptm", syntax: "strana", njkSyntax: "nunjucks", trimBlocks: false, lstripBlocks: false, nesting: 200, includeDepth: 200, actions: [],
templates: [
{"name":"page.ptm","text":"{= name =}\n{> if name <}\n!{> /if <}","autoescape":false,"blocks":[],"variants":{"bytes raw":0,"bytes raw layout":0,"async raw":1,"async raw layout":1,"bytes raw import":2,"async raw import":3}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,3,7,-1,0],[0,17,21,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, toText, Text, putRaw, truthy, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("");
const text_3 = new Text("\n");
const text_4 = new Text("\n!");
return (function (r, context, out, depth) {
  let at = 2, t1, t2;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText(((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)));
    putText(out, text_3);
    if (truthy((at = 1, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "name", locals_0))))) {
      putText(out, text_4);
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,3,7,-1,0],[0,17,21,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, toText, Text, putRaw, truthy, putText } = runtime;
const locals_0 = [];
const text_2 = new Text("");
const text_3 = new Text("\n");
const text_4 = new Text("\n!");
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putRaw(out, text_2, toText((typeof (t3 = ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? (invalidText(r, "name")) : t2)) === "object" && isThenable(t3 = r.waiter.throughout(t3)) ? await r.waiter.wait(t3) : t3)));
    putText(out, text_3);
    if (truthy((isThenable(t2 = (at = 1, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "name", locals_0)))) && isThenable(t2 = r.waiter.wait(t2)) ? await t2 : t2))) {
      putText(out, text_4);
    }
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
}}
],
};
