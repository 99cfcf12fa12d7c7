// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"page.ptm","text":"{> if part <}<h{= items>>length =}>\n\na\n  {> /if <}","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,6,10,-1,0],[0,18,23,-1,0],[0,25,31,-1,0],[0,18,31,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, truthy, invalidText, INVALID, ready, shortText, putShort, putString, Words } = runtime;
const locals_0 = [];
const length_2 = links.modifiers().get("length");
const starts_3 = ["<h"];
const text_4 = shortText("<h");
const text_5 = shortText("\n\na\n");
return (function (r, context, out, depth) {
  let at = 4, words = new Words(r.settings.urlSchemes), t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    if (truthy((at = 0, ((t1 = data_1.part) !== undefined && t1 !== proto.part && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "part", locals_0))))) {
      putShort(text_4);putString(words.name.value((t4 = ((t2 = (at = 1, ((t1 = data_1.items) !== undefined && t1 !== proto.items && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "items", locals_0)))) === INVALID ? invalidText(r, "items") : (t3 = ready(t2), at = 2, length_2(t3))), at = 3, t4), starts_3));
      putString(words.name.end(">"));
      putShort(text_5);
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,6,10,-1,0],[0,18,23,-1,0],[0,25,31,-1,0],[0,18,31,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, truthy, invalidText, INVALID, Words } = runtime;
const locals_0 = [];
const length_2 = links.modifiers().get("length");
const starts_3 = ["<h"];
return (async function (r, context, out, depth) {
  let at = 4, words = new Words(r.settings.urlSchemes), t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    if (truthy((isThenable(t2 = (at = 0, ((t1 = data_1.part) !== undefined && t1 !== proto.part && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "part", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("<h");out.write(words.name.value((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 1, ((t1 = data_1.items) !== undefined && t1 !== proto.items && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "items", locals_0)))) === INVALID ? invalidText(r, "items") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 2, length_2(t4))), at = 3, t5))) ? await r.waiter.wait(t6) : t6), starts_3));
      out.write(words.name.end(">"));
      out.write("\n\na\n");
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
