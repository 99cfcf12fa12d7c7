// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"page.ptm","text":"{> cycle \"a\" \"b\" <} {> firstof \"\" \"built in\" <} {> greet Ada warmly <}","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,19,-1,0],[0,20,47,-1,0],[0,48,70,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { callAction, ready, partsOf, joinParts, shortText, htmlText, putEscaped, truthy, putShort } = runtime;
const action_0 = links.action("cycle", "page.ptm@0", 0);
const text_2 = shortText("");
const text_3 = shortText(" ");
const action_4 = links.action("greet", "page.ptm@48", 2);
return (function (r, context, out, depth) {
  let at = 3, t1, t2, t3;
  try {
    const result_1 = (t1 = ["a", "b"], t2 = {  }, at = 0, ready(callAction(r, action_0, context, t1, t2)));
    putEscaped(text_2, joinParts(partsOf(result_1, context)), htmlText);
    putEscaped(text_3, (t3 = (truthy(t1 = "") ? t1 : (truthy(t2 = "built in") ? t2 : "")), at = 1, t3), htmlText);
    putShort(text_3);
    const result_5 = (t1 = ["Ada"], t2 = {  }, at = 2, ready(callAction(r, action_4, context, t1, t2)));
    putEscaped(text_2, joinParts(partsOf(result_5, context)), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,0,19,-1,0],[0,20,47,-1,0],[0,48,70,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { callAction, isThenable, partsOfAsync, joinParts, htmlText, truthy } = runtime;
const action_0 = links.action("cycle", "page.ptm@0", 0);
const action_2 = links.action("greet", "page.ptm@48", 2);
return (async function (r, context, out, depth) {
  let at = 3, t1, t2, t3, t4;
  try {
    const result_1 = (t1 = ["a", "b"], t2 = {  }, at = 0, (isThenable(t3 = callAction(r, action_0, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
    out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_1, context))))) ? await r.waiter.wait(t1) : t1)));
    out.write(" ");out.write(htmlText((isThenable(t4 = r.waiter.throughout((t3 = (truthy(t1 = "") ? t1 : (truthy(t2 = "built in") ? t2 : "")), at = 1, t3))) ? await r.waiter.wait(t4) : t4)));
    out.write(" ");
    const result_3 = (t1 = ["Ada"], t2 = {  }, at = 2, (isThenable(t3 = callAction(r, action_2, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
    out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_3, context))))) ? await r.waiter.wait(t1) : t1)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
