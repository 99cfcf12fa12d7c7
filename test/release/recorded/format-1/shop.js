// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.
export default {
format: 1, extension: ".ptm", syntax: "strana",
templates: [
{"name":"broken.ptm","text":"{# The name is misspelt on purpose, to show the error page and the located error in the log. #}\n<h1>Welcome to {= shopNmae =}</h1>\n","autoescape":true,"blocks":[],"variants":{"bytes":0,"bytes layout":0,"async":1,"async layout":1}},
{"name":"components/card.ptm","text":"{# A box around the body, with optional \"header\" and \"footer\" slots. #}\n<article class=\"card\">\n  {> if slots.header <}\n  <header>{= slots.header =}</header>\n  {> /if <}\n  {= slot =}\n  {> if slots.footer <}\n  <footer>{= slots.footer =}</footer>\n  {> /if <}\n</article>\n","autoescape":true,"blocks":[],"variants":{"bytes":2,"bytes layout":2,"async":3,"async layout":3}},
{"name":"components/field.ptm","text":"{# One input of the order form. The body is its label, and an error takes the place of the \"hint\" slot. #}\n<label for=\"{= name =}\">{= slot =}</label>\n<input id=\"{= name =}\" name=\"{= name =}\" type=\"{= type =}\" value=\"{= order[name] =}\" required\n       aria-describedby=\"{= name =}-help\"{> if errors[name] <} aria-invalid=\"true\"{> /if <}>\n<small id=\"{= name =}-help\">{> firstof errors[name] slots.hint <}</small>\n","autoescape":true,"blocks":[],"variants":{"bytes":4,"bytes layout":4,"async":5,"async layout":5}},
{"name":"components/message.ptm","text":"{# The body, centred under an emoji. An \"action\" slot replaces the link home. #}\n<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">{= emoji =}</div>\n  {= slot =}\n  {> if slots.action <}\n  {= slots.action =}\n  {> else <}\n  <a href=\"/\" role=\"button\">Back to the shop</a>\n  {> /if <}\n</div>\n","autoescape":true,"blocks":[],"variants":{"bytes":6,"bytes layout":6,"async":7,"async layout":7}},
{"name":"error.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}Error {= status =}{> /block <}\n\n{> block content <}\n{> component \"components/message\" emoji=\"🫗\" <}\n  <h1>Something spilled</h1>\n  {> if status >= 500 <}\n  <p>The fault is ours, and the details are in the server’s log.</p>\n  {> else <}\n  <p>We could not make sense of that request.</p>\n  {> /if <}\n{> /component <}\n{> /block <}\n","autoescape":true,"blocks":["title","content","head"],"variants":{"bytes":8,"bytes layout":8,"bytes block title":9,"bytes block content":10,"bytes block head":11,"async":12,"async layout":12,"async block title":13,"async block content":14,"async block head":15}},
{"name":"layout.ptm","text":"<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>{> block title <}{> /block <} · {= shopName =}</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n  {> block head <}{> /block <}\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">{= shopName =}</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"{> if currentPath == \"/\" <} aria-current=\"page\"{> /if <}>Shop</a></li>\n        <li><a href=\"/stock\"{> if currentPath == \"/stock\" <} aria-current=\"page\"{> /if <}>Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n    {> block content <}{> /block <}\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n","autoescape":true,"blocks":["title","head","content"],"variants":{"bytes":16,"bytes layout":16,"bytes block title":17,"bytes block head":17,"bytes block content":17,"async":18,"async layout":18,"async block title":19,"async block head":19,"async block content":19}},
{"name":"list.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}Shop{> /block <}\n\n{> block content <}\n<hgroup>\n  <h1>Put the kettle on</h1>\n  <p>Loose tea, something to brew it in, and something to go with it.</p>\n</hgroup>\n\n{# Without JavaScript this is still an ordinary search form. #}\n<form class=\"filters\" action=\"/\" hx-get=\"/\" hx-trigger=\"input delay:150ms, submit\" hx-sync=\"this:replace\"\n      hx-target=\"#results\" hx-replace-url=\"true\">\n  <input type=\"search\" name=\"q\" value=\"{= search.text =}\" placeholder=\"Search\" aria-label=\"Search\">\n  <select name=\"category\" aria-label=\"Category\">\n    <option value=\"\">Everything</option>\n    {> for category in categories <}\n    <option{> if category == search.category <} selected{> /if <}>{= category =}</option>\n    {> /for <}\n  </select>\n</form>\n\n<section id=\"results\" aria-live=\"polite\">\n  {# The live search asks for this block alone. #}\n  {> block results <}\n  {> if products <}\n  <p class=\"count\">\n    {= products>>length =} product{= products>>pluralize =}\n    {>- if search.text <} for “{= search.text =}”{> /if <}\n  </p>\n  <div class=\"products\">\n    {> for product in products <}\n    {> include \"partials/product-card\" with term=search.text <}\n    {> /for <}\n  </div>\n  {> else <}\n  {> component \"components/message\" emoji=\"🔍\" <}\n    <h2>Nothing found</h2>\n    <p>No product matches{> if search.text <} “{= search.text =}”{> /if <}.</p>\n    {> slot action <}\n    <a href=\"/?q={= search.text if search.category else \"\" =}\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n    {> /slot <}\n  {> /component <}\n  {> /if <}\n  {> /block results <}\n</section>\n{> /block content <}\n","autoescape":true,"blocks":["title","content","results","head"],"variants":{"bytes":20,"bytes layout":20,"bytes block title":21,"bytes block content":22,"bytes block results":23,"bytes block head":24,"async":25,"async layout":25,"async block title":26,"async block content":27,"async block results":28,"async block head":29}},
{"name":"not-found.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}Page not found{> /block <}\n\n{> block content <}\n{> component \"components/message\" emoji=\"🍂\" <}\n  <h1>Page not found</h1>\n  <p>There is nothing at <code>{= currentPath>>truncatechars=>60 =}</code>.</p>\n{> /component <}\n{> /block <}\n","autoescape":true,"blocks":["title","content","head"],"variants":{"bytes":30,"bytes layout":30,"bytes block title":31,"bytes block content":32,"bytes block head":33,"async":34,"async layout":34,"async block title":35,"async block content":36,"async block head":37}},
{"name":"order.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}Order {= product.name =}{> /block <}\n\n{> block content <}\n<div class=\"narrow\">\n  <hgroup>\n    <h1>Order {= product.name =}</h1>\n    <p>{= product.price>>currency=>currencyCode =} each. No order is stored or sent.</p>\n  </hgroup>\n\n  {> if errors <}\n  <p class=\"notice bad\" role=\"alert\">Please correct {= errors>>length =} field{= errors>>length>>pluralize =}.</p>\n  {> /if <}\n\n  {# novalidate lets mistakes reach the server, whose messages this page is here to show. #}\n  <form method=\"post\" action=\"/products/{= product.slug =}/order\" novalidate>\n    {> component \"components/field\" name=\"name\" type=\"text\" <}Name{> /component <}\n    {> component \"components/field\" name=\"email\" type=\"email\" <}Email{> /component <}\n    {> component \"components/field\" name=\"quantity\" type=\"number\" <}\n      Quantity\n      {> slot hint <}{= product.stock =} in stock{> /slot <}\n    {> /component <}\n    <button type=\"submit\">Place order</button>\n  </form>\n</div>\n{> /block <}\n","autoescape":true,"blocks":["title","content","head"],"variants":{"bytes":38,"bytes layout":38,"bytes block title":39,"bytes block content":40,"bytes block head":41,"async":42,"async layout":42,"async block title":43,"async block content":44,"async block head":45}},
{"name":"partials/availability.ptm","text":"{> if not product.stock <}\n{> badge \"Sold out\" tone=\"bad\" <}\n{> elif product.stock < 5 <}\n{> badge \"Few left\" tone=\"warning\" <}\n{> else <}\n{> badge \"In stock\" tone=\"good\" <}\n{> /if <}\n","autoescape":true,"blocks":[],"variants":{"bytes":46,"bytes layout":46,"async":47,"async layout":47}},
{"name":"partials/picture.ptm","text":"<div class=\"picture\" style=\"background-color: {= product.tint =}\" aria-hidden=\"true\">{= product.emoji =}</div>\n","autoescape":true,"blocks":[],"variants":{"bytes":48,"bytes layout":48,"async":49,"async layout":49}},
{"name":"partials/product-card.ptm","text":"{> component \"components/card\" <}\n  {> slot header <}{> include \"./picture\" <}{> /slot <}\n  <h3><a href=\"/products/{= product.slug =}\">{= product.name>>highlight=>term =}</a></h3>\n  <p>{= product.summary>>highlight=>term =}</p>\n  {> slot footer <}\n  <strong>{= product.price>>currency=>currencyCode =}</strong>\n  {> include \"./availability\" <}\n  {> /slot <}\n{> /component <}\n","autoescape":true,"blocks":[],"variants":{"bytes":50,"bytes layout":50,"async":51,"async layout":51}},
{"name":"product.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}{= product.name =}{> /block <}\n\n{> block head <}\n<meta name=\"description\" content=\"{= product.summary =}\">\n{# In a script a value is printed as JSON, and inside a string with a string's escapes. #}\n<script type=\"application/ld+json\">\n  {\n    \"@context\": \"https://schema.org\",\n    \"@type\": \"Product\",\n    \"name\": {= product.name =},\n    \"description\": {= product.summary =},\n    \"offers\": {\n      \"@type\": \"Offer\",\n      \"price\": {= product.price =},\n      \"priceCurrency\": {= currencyCode =},\n      \"availability\": \"https://schema.org/{= product.stock>>yesno=>\"InStock,OutOfStock\" =}\"\n    }\n  }\n</script>\n{> /block <}\n\n{> block content <}\n{> if wasOrdered <}\n<p class=\"notice good\" role=\"status\">Thank you! A real shop would be packing your {= product.name =} now.</p>\n{> /if <}\n\n<section class=\"product\">\n  {> include \"partials/picture\" <}\n  <div>\n    <a href=\"/?category={= product.category =}\">{= product.category =}</a>\n    <h1>{= product.name =}</h1>\n    <p>{= product.summary =}</p>\n    <p class=\"offer\">\n      <strong>{= product.price>>currency=>currencyCode =}</strong>\n      {> include \"partials/availability\" <}\n    </p>\n    <table>\n      {> for label, value in product.details <}\n      <tr><th scope=\"row\">{= label =}</th><td>{= value =}</td></tr>\n      {> /for <}\n    </table>\n    {> if product.stock <}\n    <a href=\"/products/{= product.slug =}/order\" role=\"button\">Order now</a>\n    {> /if <}\n  </div>\n</section>\n\n<section>\n  <h2>More in {= product.category =}</h2>\n  <div class=\"products\">\n    {> for other in related <}\n    {> include \"partials/product-card\" with product=other term=\"\" <}\n    {> /for <}\n  </div>\n</section>\n{> /block <}\n","autoescape":true,"blocks":["title","head","content"],"variants":{"bytes":52,"bytes layout":52,"bytes block title":53,"bytes block head":54,"bytes block content":55,"async":56,"async layout":56,"async block title":57,"async block head":58,"async block content":59}},
{"name":"stock.ptm","text":"{> extends \"layout\" <}\n\n{> block title <}Stock{> /block <}\n\n{> block content <}\n<hgroup>\n  <h1>Stock</h1>\n  <p>The warehouses are slow to answer. This page is streamed, so each report shows as it arrives.</p>\n</hgroup>\n\n<div class=\"reports\">\n  <p class=\"waiting\" aria-busy=\"true\">Asking the warehouses…</p>\n  {# reports is an async generator. Whenever the loop has to wait, the page so far is sent. #}\n  {> for report in reports <}\n  {> component \"components/card\" <}\n    {> slot header <}<h2>{= report.category =}</h2>{> /slot <}\n    {> set total = 0 <}\n    <table>\n      {> for product in report.products <}\n      {> set total = total + product.stock <}\n      <tr>\n        <th scope=\"row\"><a href=\"/products/{= product.slug =}\">{= product.name =}</a></th>\n        <td>{= product.stock>>number =}</td>\n      </tr>\n      {> /for <}\n      <tr class=\"total\"><th scope=\"row\">Total</th><td>{= total>>number =}</td></tr>\n    </table>\n  {> /component <}\n  {> /for <}\n  <p class=\"finished\">Every warehouse has answered.</p>\n</div>\n{> /block <}\n","autoescape":true,"blocks":["title","content","head"],"variants":{"bytes":60,"bytes layout":60,"bytes block title":61,"bytes block content":62,"bytes block head":63,"async":64,"async layout":64,"async block title":65,"async block content":66,"async block head":67}}
],
programs: [
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,114,122,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, shortText, htmlText, putEscaped, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("<h1>Welcome to ");
const text_3 = shortText("</h1>\n");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t2 = (at = 0, ((t1 = data_1.shopNmae) !== undefined && t1 !== proto.shopNmae && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopNmae", locals_0)))) === INVALID ? invalidText(r, "shopNmae") : t2), htmlText);
    putShort(text_3);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[0,114,122,-1,0],[0,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    out.write("<h1>Welcome to ");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.shopNmae) !== undefined && t1 !== proto.shopNmae && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopNmae", locals_0)))) === INVALID ? invalidText(r, "shopNmae") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</h1>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,103,115,-1,0],[1,132,144,-1,0],[1,174,178,-1,0],[1,190,202,-1,0],[1,219,231,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, truthy, shortText, putShort, invalidText, INVALID, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("<article class=\"card\">\n");
const text_3 = shortText("  <header>");
const text_4 = shortText("</header>\n");
const text_5 = shortText("  ");
const text_6 = shortText("\n");
const text_7 = shortText("  <footer>");
const text_8 = shortText("</footer>\n");
const text_9 = shortText("</article>\n");
return (function (r, context, out, depth) {
  let at = 5, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putShort(text_2);
    if (truthy((at = 0, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0)))?.header) !== undefined && t3 !== proto.header && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "header", "slots"))))) {
      putEscaped(text_3, ((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0)))?.header) !== undefined && t3 !== proto.header && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "header", "slots")))) === INVALID ? invalidText(r, "slots.header") : t4), htmlText);
      putShort(text_4);
    }
    putEscaped(text_5, ((t2 = (at = 2, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2), htmlText);
    putShort(text_6);
    if (truthy((at = 3, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0)))?.footer) !== undefined && t3 !== proto.footer && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "footer", "slots"))))) {
      putEscaped(text_7, ((t4 = (at = 4, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0)))?.footer) !== undefined && t3 !== proto.footer && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "footer", "slots")))) === INVALID ? invalidText(r, "slots.footer") : t4), htmlText);
      putShort(text_8);
    }
    putShort(text_9);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[1,103,115,-1,0],[1,132,144,-1,0],[1,174,178,-1,0],[1,190,202,-1,0],[1,219,231,-1,0],[1,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, truthy, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 5, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("<article class=\"card\">\n");
    if (truthy((isThenable(t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.header) !== undefined && t4 !== proto.header && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "header", "slots")))) ? await r.waiter.wait(t5) : t5))) {
      out.write("  <header>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.header) !== undefined && t4 !== proto.header && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "header", "slots")))) === INVALID ? invalidText(r, "slots.header") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("</header>\n");
    }
    out.write("  ");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 2, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\n");
    if (truthy((isThenable(t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.footer) !== undefined && t4 !== proto.footer && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "footer", "slots")))) ? await r.waiter.wait(t5) : t5))) {
      out.write("  <footer>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 4, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.footer) !== undefined && t4 !== proto.footer && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "footer", "slots")))) === INVALID ? invalidText(r, "slots.footer") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("</footer>\n");
    }
    out.write("</article>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,122,126,-1,0],[2,134,138,-1,0],[2,164,168,-1,0],[2,182,186,-1,0],[2,200,204,-1,0],[2,219,230,-1,0],[2,225,229,-1,0],[2,219,230,-1,0],[2,272,276,-1,0],[2,291,303,-1,0],[2,298,302,-1,0],[2,291,303,-1,0],[2,351,355,-1,0],[2,376,388,-1,0],[2,383,387,-1,0],[2,376,388,-1,0],[2,389,399,-1,0],[2,365,402,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, shortText, attribute, putEscaped, htmlText, ready, member, truthy, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("<label for=\"");
const text_3 = shortText("\">");
const text_4 = shortText("</label>\n<input id=\"");
const text_5 = shortText("\" name=\"");
const text_6 = shortText("\" type=\"");
const text_7 = shortText("\" value=\"");
const text_8 = shortText("\" required\n       aria-describedby=\"");
const text_9 = shortText("-help\"");
const text_10 = shortText(" aria-invalid=\"true\"");
const text_11 = shortText(">\n<small id=\"");
const text_12 = shortText("-help\">");
const text_13 = shortText("</small>\n");
return (function (r, context, out, depth) {
  let at = 18, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2), attribute);
    putEscaped(text_3, ((t2 = (at = 1, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2), htmlText);
    putEscaped(text_4, ((t2 = (at = 2, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2), attribute);
    putEscaped(text_5, ((t2 = (at = 3, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2), attribute);
    putEscaped(text_6, ((t2 = (at = 4, ((t1 = data_1.type) !== undefined && t1 !== proto.type && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "type", locals_0)))) === INVALID ? invalidText(r, "type") : t2), attribute);
    putEscaped(text_7, ((t5 = (at = 5, ((t1 = ((t2 = data_1.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "order", locals_0))), t3 = ready((at = 6, ((t4 = data_1.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : variable(r, "required", context, "name", locals_0)))), at = 7, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t5), attribute);
    putEscaped(text_8, ((t2 = (at = 8, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2), attribute);
    putShort(text_9);
    if (truthy((at = 9, ((t1 = ((t2 = data_1.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "errors", locals_0))), t3 = ready((at = 10, ((t4 = data_1.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : variable(r, "optional", context, "name", locals_0)))), at = 11, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_10);
    }
    putEscaped(text_11, ((t2 = (at = 12, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2), attribute);
    putEscaped(text_12, (t10 = (truthy(t1 = (at = 13, ((t2 = ((t3 = data_1.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", context, "errors", locals_0))), t4 = ready((at = 14, ((t5 = data_1.name) !== undefined && t5 !== proto.name && typeof t5 !== "function" ? t5 : variable(r, "optional", context, "name", locals_0)))), at = 15, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t6 = (at = 16, ((t9 = (t7 = ((t8 = data_1.slots) !== undefined && t8 !== proto.slots && typeof t8 !== "function" ? t8 : variable(r, "optional", context, "slots", locals_0)))?.hint) !== undefined && t9 !== proto.hint && typeof t9 !== "function" ? t9 : member(r, "optional", t7, "hint", "slots")))) ? t6 : "")), at = 17, t10), htmlText);
    putShort(text_13);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[2,122,126,-1,0],[2,134,138,-1,0],[2,164,168,-1,0],[2,182,186,-1,0],[2,200,204,-1,0],[2,219,230,-1,0],[2,225,229,-1,0],[2,219,230,-1,0],[2,272,276,-1,0],[2,291,303,-1,0],[2,298,302,-1,0],[2,291,303,-1,0],[2,351,355,-1,0],[2,376,388,-1,0],[2,383,387,-1,0],[2,376,388,-1,0],[2,389,399,-1,0],[2,365,402,-1,0],[2,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, member, truthy } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 18, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16;
  try {
    const data_1 = context.nearest;
    out.write("<label for=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</label>\n<input id=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 2, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\" name=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 3, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\" type=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 4, ((t1 = data_1.type) !== undefined && t1 !== proto.type && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "type", locals_0)))) === INVALID ? invalidText(r, "type") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\" value=\"");out.write(attribute((isThenable(t8 = r.waiter.throughout(((t7 = (at = 5, ((t1 = (isThenable(t3 = ((t2 = data_1.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "order", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t6 = (at = 6, ((t5 = data_1.name) !== undefined && t5 !== proto.name && typeof t5 !== "function" ? t5 : variable(r, "required", context, "name", locals_0)))) ? await r.waiter.wait(t6) : t6), at = 7, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t7))) ? await r.waiter.wait(t8) : t8)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 8, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("-help\"");
    if (truthy((isThenable(t7 = (at = 9, ((t1 = (isThenable(t3 = ((t2 = data_1.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t6 = (at = 10, ((t5 = data_1.name) !== undefined && t5 !== proto.name && typeof t5 !== "function" ? t5 : variable(r, "optional", context, "name", locals_0)))) ? await r.waiter.wait(t6) : t6), at = 11, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t7) : t7))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 12, ((t1 = data_1.name) !== undefined && t1 !== proto.name && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "name", locals_0)))) === INVALID ? invalidText(r, "name") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("-help\">");out.write(htmlText((isThenable(t16 = r.waiter.throughout((t15 = (truthy(t1 = (isThenable(t8 = (at = 13, ((t2 = (isThenable(t4 = ((t3 = data_1.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", context, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t7 = (at = 14, ((t6 = data_1.name) !== undefined && t6 !== proto.name && typeof t6 !== "function" ? t6 : variable(r, "optional", context, "name", locals_0)))) ? await r.waiter.wait(t7) : t7), at = 15, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t8) : t8)) ? t1 : (truthy(t9 = (isThenable(t14 = (at = 16, ((t13 = (t10 = (isThenable(t12 = ((t11 = data_1.slots) !== undefined && t11 !== proto.slots && typeof t11 !== "function" ? t11 : variable(r, "optional", context, "slots", locals_0))) ? await r.waiter.wait(t12) : t12))?.hint) !== undefined && t13 !== proto.hint && typeof t13 !== "function" ? t13 : member(r, "optional", t10, "hint", "slots")))) ? await r.waiter.wait(t14) : t14)) ? t9 : "")), at = 17, t15))) ? await r.waiter.wait(t16) : t16)));
    out.write("</small>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,146,151,-1,0],[3,166,170,-1,0],[3,182,194,-1,0],[3,203,215,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, shortText, htmlText, putEscaped, member, truthy, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const text_3 = shortText("</div>\n  ");
const text_4 = shortText("\n");
const text_5 = shortText("  ");
const text_6 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_7 = shortText("</div>\n");
return (function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t2 = (at = 0, ((t1 = data_1.emoji) !== undefined && t1 !== proto.emoji && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "emoji", locals_0)))) === INVALID ? invalidText(r, "emoji") : t2), htmlText);
    putEscaped(text_3, ((t2 = (at = 1, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2), htmlText);
    putShort(text_4);
    if (truthy((at = 2, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0)))?.action) !== undefined && t3 !== proto.action && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "action", "slots"))))) {
      putEscaped(text_5, ((t4 = (at = 3, ((t3 = (t1 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0)))?.action) !== undefined && t3 !== proto.action && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "action", "slots")))) === INVALID ? invalidText(r, "slots.action") : t4), htmlText);
      putShort(text_4);
    }
    else {
      putShort(text_6);
    }
    putShort(text_7);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[3,146,151,-1,0],[3,166,170,-1,0],[3,182,194,-1,0],[3,203,215,-1,0],[3,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, htmlText, member, truthy } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.emoji) !== undefined && t1 !== proto.emoji && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "emoji", locals_0)))) === INVALID ? invalidText(r, "emoji") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</div>\n  ");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.slot) !== undefined && t1 !== proto.slot && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "slot", locals_0)))) === INVALID ? invalidText(r, "slot") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("\n");
    if (truthy((isThenable(t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.action) !== undefined && t4 !== proto.action && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "action", "slots")))) ? await r.waiter.wait(t5) : t5))) {
      out.write("  ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.slots) !== undefined && t2 !== proto.slots && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "slots", locals_0))) ? await r.waiter.wait(t3) : t3))?.action) !== undefined && t4 !== proto.action && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "action", "slots")))) === INVALID ? invalidText(r, "slots.action") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("\n");
    }
    else {
      out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
    }
    out.write("</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[4,50,56,-1,0],[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[3,146,151,1,0],[4,178,184,-1,0],[4,178,191,-1,0],[4,0,0,-1,0]],"chain":[[4,0,22,-1,0],[4,93,140,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort, order, truthy } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Error ");
const text_3 = shortText("");
const text_4 = shortText(" · ");
const text_5 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_6 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_7 = shortText(" aria-current=\"page\"");
const text_8 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_10 = shortText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
const text_11 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const text_12 = shortText("</div>\n    <h1>Something spilled</h1>\n");
const text_13 = shortText("  <p>The fault is ours, and the details are in the server’s log.</p>\n");
const text_14 = shortText("  <p>We could not make sense of that request.</p>\n");
const text_15 = shortText("\n");
const text_16 = shortText("  \n");
const text_17 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_18 = longText("</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 10, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t2 = (at = 0, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "status", locals_0)))) === INVALID ? invalidText(r, "status") : t2), attribute);
    putEscaped(text_4, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_5);putEscaped(text_3, ((t2 = (at = 2, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_6);
    if (((t2 = ready((at = 3, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 4, equal(t2, t3)))) {
      putShort(text_7);
    }
    putShort(text_8);
    if (((t2 = ready((at = 5, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 6, equal(t2, t3)))) {
      putShort(text_7);
    }
    putShort(text_10);
    let emoji_9 = ready("🫗");
    putEscaped(text_11, ((t1 = (at = 7, emoji_9)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
    putShort(text_12);
    if (((t2 = ready((at = 8, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "status", locals_0)))), t3 = 500, at = 9, order(t2, t3)) >= 0)) {
      putShort(text_13);
    }
    else {
      putShort(text_14);
    }
    putShort(text_15);
    if (truthy(false)) {
      putShort(text_16);
    }
    else {
      putShort(text_17);
    }
    putLong(text_18);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[4,50,56,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, shortText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("Error ");
return (function (r, context, out, depth) {
  let at = 1, t1, t2;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t2 = (at = 0, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "status", locals_0)))) === INVALID ? invalidText(r, "status") : t2), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,146,151,0,0],[4,178,184,-1,0],[4,178,191,-1,0],[4,0,0,-1,0]],"chain":[[4,93,140,-1,0]], create(runtime, links) {
const { ready, invalidText, INVALID, shortText, htmlText, putEscaped, variable, proto, order, putShort, truthy } = runtime;
const text_1 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const locals_2 = [];
const text_4 = shortText("</div>\n    <h1>Something spilled</h1>\n");
const text_5 = shortText("  <p>The fault is ours, and the details are in the server’s log.</p>\n");
const text_6 = shortText("  <p>We could not make sense of that request.</p>\n");
const text_7 = shortText("\n");
const text_8 = shortText("  \n");
const text_9 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_10 = shortText("</div>\n");
return (function (r, context, out, depth) {
  let at = 3, t1, t2, t3;
  try {
    const data_3 = context.nearest;
    let emoji_0 = ready("🫗");
    putEscaped(text_1, ((t1 = (at = 0, emoji_0)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
    putShort(text_4);
    if (((t2 = ready((at = 1, ((t1 = data_3.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "status", locals_2)))), t3 = 500, at = 2, order(t2, t3)) >= 0)) {
      putShort(text_5);
    }
    else {
      putShort(text_6);
    }
    putShort(text_7);
    if (truthy(false)) {
      putShort(text_8);
    }
    else {
      putShort(text_9);
    }
    putShort(text_10);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[4,50,56,-1,0],[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[3,146,151,1,0],[4,178,184,-1,0],[4,178,191,-1,0],[4,0,0,-1,0]],"chain":[[4,0,22,-1,0],[4,93,140,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, equal, isRendering, order, truthy } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Error ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "status", locals_0)))) === INVALID ? invalidText(r, "status") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write(" · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 2, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 3, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 4, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 5, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 6, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
    let emoji_2 = (isRendering(t1 = "🫗") ? await t1 : r.waiter.watch(t1));
    out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 7, emoji_2)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("</div>\n    <h1>Something spilled</h1>\n");
    if (((t3 = (isThenable(t2 = (at = 8, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "status", locals_0)))) ? await r.waiter.wait(t2) : t2), t4 = 500, at = 9, order(t3, t4)) >= 0)) {
      out.write("  <p>The fault is ours, and the details are in the server’s log.</p>\n");
    }
    else {
      out.write("  <p>We could not make sense of that request.</p>\n");
    }
    out.write("\n");
    if (truthy(false)) {
      out.write("  \n");
    }
    else {
      out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
    }
    out.write("</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[4,50,56,-1,0],[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    out.write("Error ");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "status", locals_0)))) === INVALID ? invalidText(r, "status") : t2))) ? await r.waiter.wait(t3) : t3)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,146,151,0,0],[4,178,184,-1,0],[4,178,191,-1,0],[4,0,0,-1,0]],"chain":[[4,93,140,-1,0]], create(runtime, links) {
const { isRendering, invalidText, INVALID, isThenable, htmlText, variable, proto, order, truthy } = runtime;
const locals_1 = [];
return (async function (r, context, out, depth) {
  let at = 3, t1, t2, t3, t4;
  try {
    const data_2 = context.nearest;
    let emoji_0 = (isRendering(t1 = "🫗") ? await t1 : r.waiter.watch(t1));
    out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 0, emoji_0)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("</div>\n    <h1>Something spilled</h1>\n");
    if (((t3 = (isThenable(t2 = (at = 1, ((t1 = data_2.status) !== undefined && t1 !== proto.status && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "status", locals_1)))) ? await r.waiter.wait(t2) : t2), t4 = 500, at = 2, order(t3, t4)) >= 0)) {
      out.write("  <p>The fault is ours, and the details are in the server’s log.</p>\n");
    }
    else {
      out.write("  <p>We could not make sense of that request.</p>\n");
    }
    out.write("\n");
    if (truthy(false)) {
      out.write("  \n");
    }
    else {
      out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
    }
    out.write("</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[4,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[5,180,188,-1,0],[5,602,610,-1,0],[5,675,686,-1,0],[5,675,693,-1,0],[5,774,785,-1,0],[5,774,797,-1,0],[5,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title> · ");
const text_3 = shortText("");
const text_4 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_5 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_6 = shortText(" aria-current=\"page\"");
const text_7 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_8 = longText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_4);putEscaped(text_3, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_5);
    if (((t2 = ready((at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 3, equal(t2, t3)))) {
      putShort(text_6);
    }
    putShort(text_7);
    if (((t2 = ready((at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 5, equal(t2, t3)))) {
      putShort(text_6);
    }
    putLong(text_8);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[5,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[5,180,188,-1,0],[5,602,610,-1,0],[5,675,686,-1,0],[5,675,693,-1,0],[5,774,785,-1,0],[5,774,797,-1,0],[5,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, equal } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title> · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 3, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 5, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[5,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[6,464,475,-1,0],[6,635,645,-1,0],[6,635,645,-1,0],[6,666,674,-1,0],[6,678,693,-1,0],[6,666,693,-1,0],[6,718,726,-1,0],[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,2,0],[10,88,101,2,0],[11,118,130,1,0],[11,138,150,1,0],[11,163,167,1,0],[11,152,161,1,0],[11,138,167,1,0],[11,188,203,1,0],[11,216,220,1,0],[11,205,214,1,0],[11,188,220,1,0],[11,261,274,1,0],[11,286,298,1,0],[11,276,284,1,0],[11,261,298,1,0],[9,10,23,3,0],[9,27,60,3,0],[9,69,82,3,0],[9,69,86,3,0],[9,90,127,3,0],[9,139,173,3,0],[3,146,151,4,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,0,22,-1,0],[6,1119,1178,-1,0],[11,53,78,1,0],[11,313,343,1,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort, member, startLoop, invoke, truthy, styleValue, helper, unwrapped, callAction, partsOf, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Shop · ");
const text_3 = shortText("");
const text_4 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_5 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_6 = shortText(" aria-current=\"page\"");
const text_7 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_8 = longText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<hgroup>\n  <h1>Put the kettle on</h1>\n  <p>Loose tea, something to brew it in, and something to go with it.</p>\n</hgroup>\n\n<form class=\"filters\" action=\"/\" hx-get=\"/\" hx-trigger=\"input delay:150ms, submit\" hx-sync=\"this:replace\"\n      hx-target=\"#results\" hx-replace-url=\"true\">\n  <input type=\"search\" name=\"q\" value=\"");
const text_10 = longText("\" placeholder=\"Search\" aria-label=\"Search\">\n  <select name=\"category\" aria-label=\"Category\">\n    <option value=\"\">Everything</option>\n");
const text_12 = shortText("    <option");
const text_13 = shortText(" selected");
const text_14 = shortText(">");
const text_15 = shortText("</option>\n");
const text_16 = shortText("  </select>\n</form>\n\n<section id=\"results\" aria-live=\"polite\">\n");
const length_17 = links.modifiers().get("length");
const text_18 = shortText("  <p class=\"count\">\n    ");
const pluralize_19 = links.modifiers().get("pluralize");
const text_20 = shortText(" product");
const text_21 = shortText(" for “");
const text_22 = shortText("”");
const text_24 = shortText("\n  </p>\n  <div class=\"products\">\n");
const locals_26 = ["forloop","product"];
const text_28 = shortText("<article class=\"card\">\n");
const text_29 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_30 = shortText("\" aria-hidden=\"true\">");
const text_31 = shortText("</div>\n</header>\n");
const text_32 = shortText("    <h3><a href=\"/products/");
const highlight_33 = links.modifiers().get("highlight");
const text_34 = shortText("\">");
const text_35 = shortText("</a></h3>\n  <p>");
const text_36 = shortText("</p>\n\n");
const locals_37 = ["term","forloop","product"];
const currency_38 = links.modifiers().get("currency");
const text_39 = shortText("  <footer>  <strong>");
const text_41 = shortText("</strong>\n");
const action_42 = links.action("badge", "partials/availability.ptm@27", 41);
const action_44 = links.action("badge", "partials/availability.ptm@90", 44);
const action_46 = links.action("badge", "partials/availability.ptm@139", 45);
const text_48 = shortText("</footer>\n");
const text_49 = shortText("</article>\n");
const text_50 = shortText("  </div>\n");
const text_52 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const text_53 = shortText("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
const text_54 = shortText(" “");
const text_55 = shortText(".</p>\n\n");
const text_56 = shortText("      <a href=\"/?q=");
const text_57 = shortText("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
const text_58 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_59 = shortText("</div>\n");
const text_60 = longText("</section>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 52, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_4);putEscaped(text_3, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_5);
    if (((t2 = ready((at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 3, equal(t2, t3)))) {
      putShort(text_6);
    }
    putShort(text_7);
    if (((t2 = ready((at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 5, equal(t2, t3)))) {
      putShort(text_6);
    }
    putLong(text_8);putEscaped(text_3, ((t4 = (at = 6, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), attribute);
    putLong(text_10);
    const loop_9 = (t1 = (at = 8, ((t2 = data_1.categories) !== undefined && t2 !== proto.categories && typeof t2 !== "function" ? t2 : variable(r, "required", context, "categories", locals_0))), at = 7, startLoop(r, t1, false));
    try {
      while ((at = 7, loop_9.next())) {
        let category_11 = loop_9.value;
        putShort(text_12);
        if (((t4 = ready((at = 9, (typeof category_11 === "function" ? invoke(r, "optional", category_11, "category") : category_11))), t5 = ready((at = 10, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "category", "search")))), at = 11, equal(t4, t5)))) {
          putShort(text_13);
        }
        putEscaped(text_14, ((t1 = (at = 12, (typeof category_11 === "function" ? invoke(r, "printed", category_11, "category") : category_11))) === INVALID ? invalidText(r, "category") : t1), htmlText);
        putShort(text_15);
      }
    }
    finally {
      loop_9.close();
    }
    putShort(text_16);
    if (truthy((at = 13, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0))))) {
      putEscaped(text_18, (t4 = ((t2 = (at = 14, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 15, length_17(t3))), at = 16, t4), htmlText);
      putEscaped(text_20, (t4 = ((t2 = (at = 17, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 18, pluralize_19(t3))), at = 19, t4), htmlText);
      if (truthy((at = 20, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_21, ((t4 = (at = 21, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_22);
      }
      putShort(text_24);
      const loop_23 = (t1 = (at = 23, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0))), at = 22, startLoop(r, t1, false));
      try {
        while ((at = 22, loop_23.next())) {
          let product_25 = loop_23.value;
          let term_27 = ready((at = 24, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_26)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "required", t1, "text", "search"))));
          putShort(text_28);
          if (truthy(true)) {
            putEscaped(text_29, styleValue(((t3 = (at = 25, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.tint) !== undefined && t2 !== proto.tint && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t3)), attribute);
            putEscaped(text_30, ((t3 = (at = 26, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.emoji) !== undefined && t2 !== proto.emoji && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t3), htmlText);
            putShort(text_31);
          }
          putEscaped(text_32, ((t3 = (at = 27, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
          putEscaped(text_34, (t6 = ((t3 = (at = 28, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 29, term_27))), at = 30, (highlight_33 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 31, t6), htmlText);
          putEscaped(text_35, (t6 = ((t3 = (at = 32, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.summary) !== undefined && t2 !== proto.summary && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 33, term_27))), at = 34, (highlight_33 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 35, t6), htmlText);
          putShort(text_36);
          if (truthy(true)) {
            putEscaped(text_39, (t7 = ((t3 = (at = 36, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "printed", product_25, "product") : product_25))?.price) !== undefined && t2 !== proto.price && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t5 = ready(t3), t6 = ready((at = 37, ((t4 = data_1.currencyCode) !== undefined && t4 !== proto.currencyCode && typeof t4 !== "function" ? t4 : variable(r, "required", context, "currencyCode", locals_37)))), at = 38, currency_38(t5, t6))), at = 39, t7), htmlText);
            putShort(text_41);
            choice_40: {
              if (!truthy((at = 40, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "optional", product_25, "product") : product_25))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product"))))) {
                const result_43 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 41, ready(callAction(r, action_42, context, t1, t2)));
                putEscaped(text_3, joinParts(partsOf(result_43, context)), htmlText);
                break choice_40;
              }
              if (((t3 = ready((at = 42, ((t2 = (t1 = (typeof product_25 === "function" ? invoke(r, "optional", product_25, "product") : product_25))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product")))), t4 = 5, at = 43, order(t3, t4)) < 0)) {
                const result_45 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 44, ready(callAction(r, action_44, context, t1, t2)));
                putEscaped(text_3, joinParts(partsOf(result_45, context)), htmlText);
                break choice_40;
              }
              const result_47 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 45, ready(callAction(r, action_46, context, t1, t2)));
              putEscaped(text_3, joinParts(partsOf(result_47, context)), htmlText);
            }
            putShort(text_48);
          }
          putShort(text_49);
        }
      }
      finally {
        loop_23.close();
      }
      putShort(text_50);
    }
    else {
      let emoji_51 = ready("🔍");
      putEscaped(text_52, ((t1 = (at = 46, emoji_51)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
      putShort(text_53);
      if (truthy((at = 47, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_54, ((t4 = (at = 48, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_22);
      }
      putShort(text_55);
      if (truthy(true)) {
        putEscaped(text_56, urlQuery((t8 = (truthy((at = 49, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "category", "search")))) ? ((t7 = (at = 50, ((t6 = (t4 = ((t5 = data_1.search) !== undefined && t5 !== proto.search && typeof t5 !== "function" ? t5 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t6 !== proto.text && typeof t6 !== "function" ? t6 : member(r, "printed", t4, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t7) : ""), at = 51, t8)), attribute);
        putShort(text_57);
      }
      else {
        putShort(text_58);
      }
      putShort(text_59);
    }
    putLong(text_60);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[6,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("Shop");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[6,464,475,-1,0],[6,635,645,-1,0],[6,635,645,-1,0],[6,666,674,-1,0],[6,678,693,-1,0],[6,666,693,-1,0],[6,718,726,-1,0],[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,1,0],[10,88,101,1,0],[11,118,130,0,0],[11,138,150,0,0],[11,163,167,0,0],[11,152,161,0,0],[11,138,167,0,0],[11,188,203,0,0],[11,216,220,0,0],[11,205,214,0,0],[11,188,220,0,0],[11,261,274,0,0],[11,286,298,0,0],[11,276,284,0,0],[11,261,298,0,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[3,146,151,3,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,1119,1178,-1,0],[11,53,78,0,0],[11,313,343,0,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, startLoop, invoke, ready, equal, putShort, htmlText, truthy, styleValue, helper, unwrapped, callAction, partsOf, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const text_2 = longText("<hgroup>\n  <h1>Put the kettle on</h1>\n  <p>Loose tea, something to brew it in, and something to go with it.</p>\n</hgroup>\n\n<form class=\"filters\" action=\"/\" hx-get=\"/\" hx-trigger=\"input delay:150ms, submit\" hx-sync=\"this:replace\"\n      hx-target=\"#results\" hx-replace-url=\"true\">\n  <input type=\"search\" name=\"q\" value=\"");
const text_3 = shortText("");
const text_5 = longText("\" placeholder=\"Search\" aria-label=\"Search\">\n  <select name=\"category\" aria-label=\"Category\">\n    <option value=\"\">Everything</option>\n");
const text_7 = shortText("    <option");
const text_8 = shortText(" selected");
const text_9 = shortText(">");
const text_10 = shortText("</option>\n");
const text_11 = shortText("  </select>\n</form>\n\n<section id=\"results\" aria-live=\"polite\">\n");
const length_12 = links.modifiers().get("length");
const text_13 = shortText("  <p class=\"count\">\n    ");
const pluralize_14 = links.modifiers().get("pluralize");
const text_15 = shortText(" product");
const text_16 = shortText(" for “");
const text_17 = shortText("”");
const text_19 = shortText("\n  </p>\n  <div class=\"products\">\n");
const locals_21 = ["forloop","product"];
const text_23 = shortText("<article class=\"card\">\n");
const text_24 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_25 = shortText("\" aria-hidden=\"true\">");
const text_26 = shortText("</div>\n</header>\n");
const text_27 = shortText("    <h3><a href=\"/products/");
const highlight_28 = links.modifiers().get("highlight");
const text_29 = shortText("\">");
const text_30 = shortText("</a></h3>\n  <p>");
const text_31 = shortText("</p>\n\n");
const locals_32 = ["term","forloop","product"];
const currency_33 = links.modifiers().get("currency");
const text_34 = shortText("  <footer>  <strong>");
const text_36 = shortText("</strong>\n");
const action_37 = links.action("badge", "partials/availability.ptm@27", 35);
const action_39 = links.action("badge", "partials/availability.ptm@90", 38);
const action_41 = links.action("badge", "partials/availability.ptm@139", 39);
const text_43 = shortText("</footer>\n");
const text_44 = shortText("</article>\n");
const text_45 = shortText("  </div>\n");
const text_47 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const text_48 = shortText("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
const text_49 = shortText(" “");
const text_50 = shortText(".</p>\n\n");
const text_51 = shortText("      <a href=\"/?q=");
const text_52 = shortText("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
const text_53 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_54 = shortText("</div>\n");
const text_55 = shortText("</section>\n");
return (function (r, context, out, depth) {
  let at = 46, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), attribute);
    putLong(text_5);
    const loop_4 = (t1 = (at = 2, ((t2 = data_1.categories) !== undefined && t2 !== proto.categories && typeof t2 !== "function" ? t2 : variable(r, "required", context, "categories", locals_0))), at = 1, startLoop(r, t1, false));
    try {
      while ((at = 1, loop_4.next())) {
        let category_6 = loop_4.value;
        putShort(text_7);
        if (((t4 = ready((at = 3, (typeof category_6 === "function" ? invoke(r, "optional", category_6, "category") : category_6))), t5 = ready((at = 4, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "category", "search")))), at = 5, equal(t4, t5)))) {
          putShort(text_8);
        }
        putEscaped(text_9, ((t1 = (at = 6, (typeof category_6 === "function" ? invoke(r, "printed", category_6, "category") : category_6))) === INVALID ? invalidText(r, "category") : t1), htmlText);
        putShort(text_10);
      }
    }
    finally {
      loop_4.close();
    }
    putShort(text_11);
    if (truthy((at = 7, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0))))) {
      putEscaped(text_13, (t4 = ((t2 = (at = 8, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 9, length_12(t3))), at = 10, t4), htmlText);
      putEscaped(text_15, (t4 = ((t2 = (at = 11, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 12, pluralize_14(t3))), at = 13, t4), htmlText);
      if (truthy((at = 14, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_16, ((t4 = (at = 15, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_17);
      }
      putShort(text_19);
      const loop_18 = (t1 = (at = 17, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0))), at = 16, startLoop(r, t1, false));
      try {
        while ((at = 16, loop_18.next())) {
          let product_20 = loop_18.value;
          let term_22 = ready((at = 18, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_21)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "required", t1, "text", "search"))));
          putShort(text_23);
          if (truthy(true)) {
            putEscaped(text_24, styleValue(((t3 = (at = 19, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.tint) !== undefined && t2 !== proto.tint && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t3)), attribute);
            putEscaped(text_25, ((t3 = (at = 20, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.emoji) !== undefined && t2 !== proto.emoji && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t3), htmlText);
            putShort(text_26);
          }
          putEscaped(text_27, ((t3 = (at = 21, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
          putEscaped(text_29, (t6 = ((t3 = (at = 22, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 23, term_22))), at = 24, (highlight_28 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 25, t6), htmlText);
          putEscaped(text_30, (t6 = ((t3 = (at = 26, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.summary) !== undefined && t2 !== proto.summary && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 27, term_22))), at = 28, (highlight_28 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 29, t6), htmlText);
          putShort(text_31);
          if (truthy(true)) {
            putEscaped(text_34, (t7 = ((t3 = (at = 30, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.price) !== undefined && t2 !== proto.price && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t5 = ready(t3), t6 = ready((at = 31, ((t4 = data_1.currencyCode) !== undefined && t4 !== proto.currencyCode && typeof t4 !== "function" ? t4 : variable(r, "required", context, "currencyCode", locals_32)))), at = 32, currency_33(t5, t6))), at = 33, t7), htmlText);
            putShort(text_36);
            choice_35: {
              if (!truthy((at = 34, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "optional", product_20, "product") : product_20))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product"))))) {
                const result_38 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 35, ready(callAction(r, action_37, context, t1, t2)));
                putEscaped(text_3, joinParts(partsOf(result_38, context)), htmlText);
                break choice_35;
              }
              if (((t3 = ready((at = 36, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "optional", product_20, "product") : product_20))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product")))), t4 = 5, at = 37, order(t3, t4)) < 0)) {
                const result_40 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 38, ready(callAction(r, action_39, context, t1, t2)));
                putEscaped(text_3, joinParts(partsOf(result_40, context)), htmlText);
                break choice_35;
              }
              const result_42 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 39, ready(callAction(r, action_41, context, t1, t2)));
              putEscaped(text_3, joinParts(partsOf(result_42, context)), htmlText);
            }
            putShort(text_43);
          }
          putShort(text_44);
        }
      }
      finally {
        loop_18.close();
      }
      putShort(text_45);
    }
    else {
      let emoji_46 = ready("🔍");
      putEscaped(text_47, ((t1 = (at = 40, emoji_46)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
      putShort(text_48);
      if (truthy((at = 41, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_49, ((t4 = (at = 42, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_17);
      }
      putShort(text_50);
      if (truthy(true)) {
        putEscaped(text_51, urlQuery((t8 = (truthy((at = 43, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "category", "search")))) ? ((t7 = (at = 44, ((t6 = (t4 = ((t5 = data_1.search) !== undefined && t5 !== proto.search && typeof t5 !== "function" ? t5 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t6 !== proto.text && typeof t6 !== "function" ? t6 : member(r, "printed", t4, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t7) : ""), at = 45, t8)), attribute);
        putShort(text_52);
      }
      else {
        putShort(text_53);
      }
      putShort(text_54);
    }
    putShort(text_55);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,1,0],[10,88,101,1,0],[11,118,130,0,0],[11,138,150,0,0],[11,163,167,0,0],[11,152,161,0,0],[11,138,167,0,0],[11,188,203,0,0],[11,216,220,0,0],[11,205,214,0,0],[11,188,220,0,0],[11,261,274,0,0],[11,286,298,0,0],[11,276,284,0,0],[11,261,298,0,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[3,146,151,3,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,1119,1178,-1,0],[11,53,78,0,0],[11,313,343,0,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, truthy, invalidText, INVALID, ready, shortText, htmlText, putEscaped, member, putShort, startLoop, invoke, styleValue, attribute, helper, unwrapped, callAction, partsOf, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const length_2 = links.modifiers().get("length");
const text_3 = shortText("  <p class=\"count\">\n    ");
const pluralize_4 = links.modifiers().get("pluralize");
const text_5 = shortText(" product");
const text_6 = shortText(" for “");
const text_7 = shortText("”");
const text_9 = shortText("\n  </p>\n  <div class=\"products\">\n");
const locals_11 = ["forloop","product"];
const text_13 = shortText("<article class=\"card\">\n");
const text_14 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_15 = shortText("\" aria-hidden=\"true\">");
const text_16 = shortText("</div>\n</header>\n");
const text_17 = shortText("    <h3><a href=\"/products/");
const highlight_18 = links.modifiers().get("highlight");
const text_19 = shortText("\">");
const text_20 = shortText("</a></h3>\n  <p>");
const text_21 = shortText("</p>\n\n");
const locals_22 = ["term","forloop","product"];
const currency_23 = links.modifiers().get("currency");
const text_24 = shortText("  <footer>  <strong>");
const text_26 = shortText("</strong>\n");
const action_27 = links.action("badge", "partials/availability.ptm@27", 28);
const text_29 = shortText("");
const action_30 = links.action("badge", "partials/availability.ptm@90", 31);
const action_32 = links.action("badge", "partials/availability.ptm@139", 32);
const text_34 = shortText("</footer>\n");
const text_35 = shortText("</article>\n");
const text_36 = shortText("  </div>\n");
const text_38 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const text_39 = shortText("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
const text_40 = shortText(" “");
const text_41 = shortText(".</p>\n\n");
const text_42 = shortText("      <a href=\"/?q=");
const text_43 = shortText("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
const text_44 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_45 = shortText("</div>\n");
return (function (r, context, out, depth) {
  let at = 39, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    if (truthy((at = 0, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0))))) {
      putEscaped(text_3, (t4 = ((t2 = (at = 1, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 2, length_2(t3))), at = 3, t4), htmlText);
      putEscaped(text_5, (t4 = ((t2 = (at = 4, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t3 = ready(t2), at = 5, pluralize_4(t3))), at = 6, t4), htmlText);
      if (truthy((at = 7, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_6, ((t4 = (at = 8, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_7);
      }
      putShort(text_9);
      const loop_8 = (t1 = (at = 10, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0))), at = 9, startLoop(r, t1, false));
      try {
        while ((at = 9, loop_8.next())) {
          let product_10 = loop_8.value;
          let term_12 = ready((at = 11, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_11)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "required", t1, "text", "search"))));
          putShort(text_13);
          if (truthy(true)) {
            putEscaped(text_14, styleValue(((t3 = (at = 12, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.tint) !== undefined && t2 !== proto.tint && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t3)), attribute);
            putEscaped(text_15, ((t3 = (at = 13, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.emoji) !== undefined && t2 !== proto.emoji && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t3), htmlText);
            putShort(text_16);
          }
          putEscaped(text_17, ((t3 = (at = 14, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
          putEscaped(text_19, (t6 = ((t3 = (at = 15, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 16, term_12))), at = 17, (highlight_18 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 18, t6), htmlText);
          putEscaped(text_20, (t6 = ((t3 = (at = 19, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.summary) !== undefined && t2 !== proto.summary && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 20, term_12))), at = 21, (highlight_18 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 22, t6), htmlText);
          putShort(text_21);
          if (truthy(true)) {
            putEscaped(text_24, (t7 = ((t3 = (at = 23, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "printed", product_10, "product") : product_10))?.price) !== undefined && t2 !== proto.price && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t5 = ready(t3), t6 = ready((at = 24, ((t4 = data_1.currencyCode) !== undefined && t4 !== proto.currencyCode && typeof t4 !== "function" ? t4 : variable(r, "required", context, "currencyCode", locals_22)))), at = 25, currency_23(t5, t6))), at = 26, t7), htmlText);
            putShort(text_26);
            choice_25: {
              if (!truthy((at = 27, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "optional", product_10, "product") : product_10))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product"))))) {
                const result_28 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 28, ready(callAction(r, action_27, context, t1, t2)));
                putEscaped(text_29, joinParts(partsOf(result_28, context)), htmlText);
                break choice_25;
              }
              if (((t3 = ready((at = 29, ((t2 = (t1 = (typeof product_10 === "function" ? invoke(r, "optional", product_10, "product") : product_10))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product")))), t4 = 5, at = 30, order(t3, t4)) < 0)) {
                const result_31 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 31, ready(callAction(r, action_30, context, t1, t2)));
                putEscaped(text_29, joinParts(partsOf(result_31, context)), htmlText);
                break choice_25;
              }
              const result_33 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 32, ready(callAction(r, action_32, context, t1, t2)));
              putEscaped(text_29, joinParts(partsOf(result_33, context)), htmlText);
            }
            putShort(text_34);
          }
          putShort(text_35);
        }
      }
      finally {
        loop_8.close();
      }
      putShort(text_36);
    }
    else {
      let emoji_37 = ready("🔍");
      putEscaped(text_38, ((t1 = (at = 33, emoji_37)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
      putShort(text_39);
      if (truthy((at = 34, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "text", "search"))))) {
        putEscaped(text_40, ((t4 = (at = 35, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t3 !== proto.text && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t4), htmlText);
        putShort(text_7);
      }
      putShort(text_41);
      if (truthy(true)) {
        putEscaped(text_42, urlQuery((t8 = (truthy((at = 36, ((t3 = (t1 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "category", "search")))) ? ((t7 = (at = 37, ((t6 = (t4 = ((t5 = data_1.search) !== undefined && t5 !== proto.search && typeof t5 !== "function" ? t5 : variable(r, "printed", context, "search", locals_0)))?.text) !== undefined && t6 !== proto.text && typeof t6 !== "function" ? t6 : member(r, "printed", t4, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t7) : ""), at = 38, t8)), attribute);
        putShort(text_43);
      }
      else {
        putShort(text_44);
      }
      putShort(text_45);
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[6,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[6,464,475,-1,0],[6,635,645,-1,0],[6,635,645,-1,0],[6,666,674,-1,0],[6,678,693,-1,0],[6,666,693,-1,0],[6,718,726,-1,0],[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,2,0],[10,88,101,2,0],[11,118,130,1,0],[11,138,150,1,0],[11,163,167,1,0],[11,152,161,1,0],[11,138,167,1,0],[11,188,203,1,0],[11,216,220,1,0],[11,205,214,1,0],[11,188,220,1,0],[11,261,274,1,0],[11,286,298,1,0],[11,276,284,1,0],[11,261,298,1,0],[9,10,23,3,0],[9,27,60,3,0],[9,69,82,3,0],[9,69,86,3,0],[9,90,127,3,0],[9,139,173,3,0],[3,146,151,4,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,0,22,-1,0],[6,1119,1178,-1,0],[11,53,78,1,0],[11,313,343,1,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, equal, member, startLoop, invoke, truthy, isRendering, styleValue, helper, unwrapped, callAction, partsOfAsync, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const length_4 = links.modifiers().get("length");
const pluralize_5 = links.modifiers().get("pluralize");
const locals_8 = ["forloop","product"];
const highlight_10 = links.modifiers().get("highlight");
const locals_11 = ["term","forloop","product"];
const currency_12 = links.modifiers().get("currency");
const action_14 = links.action("badge", "partials/availability.ptm@27", 41);
const action_16 = links.action("badge", "partials/availability.ptm@90", 44);
const action_18 = links.action("badge", "partials/availability.ptm@139", 45);
return (async function (r, context, out, depth) {
  let at = 52, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12;
  try {
    const data_1 = context.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Shop · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 3, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 5, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<hgroup>\n  <h1>Put the kettle on</h1>\n  <p>Loose tea, something to brew it in, and something to go with it.</p>\n</hgroup>\n\n<form class=\"filters\" action=\"/\" hx-get=\"/\" hx-trigger=\"input delay:150ms, submit\" hx-sync=\"this:replace\"\n      hx-target=\"#results\" hx-replace-url=\"true\">\n  <input type=\"search\" name=\"q\" value=\"");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 6, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("\" placeholder=\"Search\" aria-label=\"Search\">\n  <select name=\"category\" aria-label=\"Category\">\n    <option value=\"\">Everything</option>\n");
    const loop_2 = (t1 = (isThenable(t3 = (at = 8, ((t2 = data_1.categories) !== undefined && t2 !== proto.categories && typeof t2 !== "function" ? t2 : variable(r, "required", context, "categories", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 7, startLoop(r, t1, false));
    try {
      while ((at = 7, (isThenable(t1 = loop_2.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let category_3 = loop_2.value;
        out.write("    <option");
        if (((t9 = (isThenable(t7 = r.waiter.throughout((isThenable(t1 = (at = 9, (typeof category_3 === "function" ? invoke(r, "optional", category_3, "category") : category_3))) ? await r.waiter.wait(t1) : t1))) ? await r.waiter.wait(t7) : t7), t10 = (isThenable(t8 = r.waiter.throughout((isThenable(t6 = (at = 10, ((t5 = (t2 = (isThenable(t4 = ((t3 = data_1.search) !== undefined && t3 !== proto.search && typeof t3 !== "function" ? t3 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t4) : t4))?.category) !== undefined && t5 !== proto.category && typeof t5 !== "function" ? t5 : member(r, "optional", t2, "category", "search")))) ? await r.waiter.wait(t6) : t6))) ? await r.waiter.wait(t8) : t8), at = 11, equal(t9, t10)))) {
          out.write(" selected");
        }
        out.write(">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 12, (typeof category_3 === "function" ? invoke(r, "printed", category_3, "category") : category_3))) === INVALID ? invalidText(r, "category") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</option>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_2.close()) ? await (t1) : t1);
    }
    out.write("  </select>\n</form>\n\n<section id=\"results\" aria-live=\"polite\">\n");
    if (truthy((isThenable(t2 = (at = 13, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("  <p class=\"count\">\n    ");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 14, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 15, length_4(t4))), at = 16, t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" product");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 17, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 18, pluralize_5(t4))), at = 19, t5))) ? await r.waiter.wait(t6) : t6)));
      if (truthy((isThenable(t5 = (at = 20, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" for “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 21, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write("\n  </p>\n  <div class=\"products\">\n");
      const loop_6 = (t1 = (isThenable(t3 = (at = 23, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 22, startLoop(r, t1, false));
      try {
        while ((at = 22, (isThenable(t1 = loop_6.next()) ? await (t1) : t1))) {
          if (out.isFull) await out.drain();
          let product_7 = loop_6.value;
          let term_9 = (isRendering(t5 = (at = 24, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_8))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "required", t1, "text", "search")))) ? await t5 : r.waiter.watch(t5));
          out.write("<article class=\"card\">\n");
          if (truthy(true)) {
            out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t5 = r.waiter.throughout(((t4 = (at = 25, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4))) ? await r.waiter.wait(t5) : t5))));
            out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 26, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("</div>\n</header>\n");
          }
          out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 27, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("\">");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 28, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 29, term_9)) ? await r.waiter.wait(t6) : t6)), at = 30, (highlight_10 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 31, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 32, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 33, term_9)) ? await r.waiter.wait(t6) : t6)), at = 34, (highlight_10 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 35, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</p>\n\n");
          if (truthy(true)) {
            out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 36, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t8 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), t9 = (isThenable(t7 = (at = 37, ((t6 = data_1.currencyCode) !== undefined && t6 !== proto.currencyCode && typeof t6 !== "function" ? t6 : variable(r, "required", context, "currencyCode", locals_11)))) ? await r.waiter.wait(t7) : t7), at = 38, currency_12(t8, t9))), at = 39, t10))) ? await r.waiter.wait(t11) : t11)));
            out.write("</strong>\n");
            choice_13: {
              if (!truthy((isThenable(t4 = (at = 40, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "optional", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4))) {
                const result_15 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 41, (isThenable(t3 = callAction(r, action_14, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_15, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_13;
              }
              if (((t5 = (isThenable(t4 = (at = 42, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "optional", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4), t6 = 5, at = 43, order(t5, t6)) < 0)) {
                const result_17 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 44, (isThenable(t3 = callAction(r, action_16, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_17, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_13;
              }
              const result_19 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 45, (isThenable(t3 = callAction(r, action_18, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_19, context))))) ? await r.waiter.wait(t1) : t1)));
            }
            out.write("</footer>\n");
          }
          out.write("</article>\n");
        }
      }
      finally {
        (isThenable(t1 = loop_6.close()) ? await (t1) : t1);
      }
      out.write("  </div>\n");
    }
    else {
      let emoji_20 = (isRendering(t1 = "🔍") ? await t1 : r.waiter.watch(t1));
      out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 46, emoji_20)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
      out.write("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
      if (truthy((isThenable(t5 = (at = 47, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 48, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write(".</p>\n\n");
      if (truthy(true)) {
        out.write("      <a href=\"/?q=");out.write(attribute(urlQuery((isThenable(t12 = r.waiter.throughout((t11 = (truthy((isThenable(t5 = (at = 49, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "category", "search")))) ? await r.waiter.wait(t5) : t5)) ? ((t10 = (at = 50, ((t9 = (t6 = (isThenable(t8 = ((t7 = data_1.search) !== undefined && t7 !== proto.search && typeof t7 !== "function" ? t7 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t8) : t8))?.text) !== undefined && t9 !== proto.text && typeof t9 !== "function" ? t9 : member(r, "printed", t6, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t10) : ""), at = 51, t11))) ? await r.waiter.wait(t12) : t12))));
        out.write("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
      }
      else {
        out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
      }
      out.write("</div>\n");
    }
    out.write("</section>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[6,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("Shop");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[6,464,475,-1,0],[6,635,645,-1,0],[6,635,645,-1,0],[6,666,674,-1,0],[6,678,693,-1,0],[6,666,693,-1,0],[6,718,726,-1,0],[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,1,0],[10,88,101,1,0],[11,118,130,0,0],[11,138,150,0,0],[11,163,167,0,0],[11,152,161,0,0],[11,138,167,0,0],[11,188,203,0,0],[11,216,220,0,0],[11,205,214,0,0],[11,188,220,0,0],[11,261,274,0,0],[11,286,298,0,0],[11,276,284,0,0],[11,261,298,0,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[3,146,151,3,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,1119,1178,-1,0],[11,53,78,0,0],[11,313,343,0,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, attribute, startLoop, invoke, equal, htmlText, truthy, isRendering, styleValue, helper, unwrapped, callAction, partsOfAsync, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const length_4 = links.modifiers().get("length");
const pluralize_5 = links.modifiers().get("pluralize");
const locals_8 = ["forloop","product"];
const highlight_10 = links.modifiers().get("highlight");
const locals_11 = ["term","forloop","product"];
const currency_12 = links.modifiers().get("currency");
const action_14 = links.action("badge", "partials/availability.ptm@27", 35);
const action_16 = links.action("badge", "partials/availability.ptm@90", 38);
const action_18 = links.action("badge", "partials/availability.ptm@139", 39);
return (async function (r, context, out, depth) {
  let at = 46, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12;
  try {
    const data_1 = context.nearest;
    out.write("<hgroup>\n  <h1>Put the kettle on</h1>\n  <p>Loose tea, something to brew it in, and something to go with it.</p>\n</hgroup>\n\n<form class=\"filters\" action=\"/\" hx-get=\"/\" hx-trigger=\"input delay:150ms, submit\" hx-sync=\"this:replace\"\n      hx-target=\"#results\" hx-replace-url=\"true\">\n  <input type=\"search\" name=\"q\" value=\"");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("\" placeholder=\"Search\" aria-label=\"Search\">\n  <select name=\"category\" aria-label=\"Category\">\n    <option value=\"\">Everything</option>\n");
    const loop_2 = (t1 = (isThenable(t3 = (at = 2, ((t2 = data_1.categories) !== undefined && t2 !== proto.categories && typeof t2 !== "function" ? t2 : variable(r, "required", context, "categories", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 1, startLoop(r, t1, false));
    try {
      while ((at = 1, (isThenable(t1 = loop_2.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let category_3 = loop_2.value;
        out.write("    <option");
        if (((t9 = (isThenable(t7 = r.waiter.throughout((isThenable(t1 = (at = 3, (typeof category_3 === "function" ? invoke(r, "optional", category_3, "category") : category_3))) ? await r.waiter.wait(t1) : t1))) ? await r.waiter.wait(t7) : t7), t10 = (isThenable(t8 = r.waiter.throughout((isThenable(t6 = (at = 4, ((t5 = (t2 = (isThenable(t4 = ((t3 = data_1.search) !== undefined && t3 !== proto.search && typeof t3 !== "function" ? t3 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t4) : t4))?.category) !== undefined && t5 !== proto.category && typeof t5 !== "function" ? t5 : member(r, "optional", t2, "category", "search")))) ? await r.waiter.wait(t6) : t6))) ? await r.waiter.wait(t8) : t8), at = 5, equal(t9, t10)))) {
          out.write(" selected");
        }
        out.write(">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 6, (typeof category_3 === "function" ? invoke(r, "printed", category_3, "category") : category_3))) === INVALID ? invalidText(r, "category") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</option>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_2.close()) ? await (t1) : t1);
    }
    out.write("  </select>\n</form>\n\n<section id=\"results\" aria-live=\"polite\">\n");
    if (truthy((isThenable(t2 = (at = 7, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("  <p class=\"count\">\n    ");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 8, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 9, length_4(t4))), at = 10, t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" product");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 11, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 12, pluralize_5(t4))), at = 13, t5))) ? await r.waiter.wait(t6) : t6)));
      if (truthy((isThenable(t5 = (at = 14, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" for “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 15, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write("\n  </p>\n  <div class=\"products\">\n");
      const loop_6 = (t1 = (isThenable(t3 = (at = 17, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 16, startLoop(r, t1, false));
      try {
        while ((at = 16, (isThenable(t1 = loop_6.next()) ? await (t1) : t1))) {
          if (out.isFull) await out.drain();
          let product_7 = loop_6.value;
          let term_9 = (isRendering(t5 = (at = 18, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_8))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "required", t1, "text", "search")))) ? await t5 : r.waiter.watch(t5));
          out.write("<article class=\"card\">\n");
          if (truthy(true)) {
            out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t5 = r.waiter.throughout(((t4 = (at = 19, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4))) ? await r.waiter.wait(t5) : t5))));
            out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 20, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("</div>\n</header>\n");
          }
          out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 21, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("\">");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 22, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 23, term_9)) ? await r.waiter.wait(t6) : t6)), at = 24, (highlight_10 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 25, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 26, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 27, term_9)) ? await r.waiter.wait(t6) : t6)), at = 28, (highlight_10 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 29, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</p>\n\n");
          if (truthy(true)) {
            out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 30, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t8 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), t9 = (isThenable(t7 = (at = 31, ((t6 = data_1.currencyCode) !== undefined && t6 !== proto.currencyCode && typeof t6 !== "function" ? t6 : variable(r, "required", context, "currencyCode", locals_11)))) ? await r.waiter.wait(t7) : t7), at = 32, currency_12(t8, t9))), at = 33, t10))) ? await r.waiter.wait(t11) : t11)));
            out.write("</strong>\n");
            choice_13: {
              if (!truthy((isThenable(t4 = (at = 34, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "optional", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4))) {
                const result_15 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 35, (isThenable(t3 = callAction(r, action_14, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_15, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_13;
              }
              if (((t5 = (isThenable(t4 = (at = 36, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "optional", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4), t6 = 5, at = 37, order(t5, t6)) < 0)) {
                const result_17 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 38, (isThenable(t3 = callAction(r, action_16, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_17, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_13;
              }
              const result_19 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 39, (isThenable(t3 = callAction(r, action_18, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_19, context))))) ? await r.waiter.wait(t1) : t1)));
            }
            out.write("</footer>\n");
          }
          out.write("</article>\n");
        }
      }
      finally {
        (isThenable(t1 = loop_6.close()) ? await (t1) : t1);
      }
      out.write("  </div>\n");
    }
    else {
      let emoji_20 = (isRendering(t1 = "🔍") ? await t1 : r.waiter.watch(t1));
      out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 40, emoji_20)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
      out.write("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
      if (truthy((isThenable(t5 = (at = 41, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 42, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write(".</p>\n\n");
      if (truthy(true)) {
        out.write("      <a href=\"/?q=");out.write(attribute(urlQuery((isThenable(t12 = r.waiter.throughout((t11 = (truthy((isThenable(t5 = (at = 43, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "category", "search")))) ? await r.waiter.wait(t5) : t5)) ? ((t10 = (at = 44, ((t9 = (t6 = (isThenable(t8 = ((t7 = data_1.search) !== undefined && t7 !== proto.search && typeof t7 !== "function" ? t7 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t8) : t8))?.text) !== undefined && t9 !== proto.text && typeof t9 !== "function" ? t9 : member(r, "printed", t6, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t10) : ""), at = 45, t11))) ? await r.waiter.wait(t12) : t12))));
        out.write("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
      }
      else {
        out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
      }
      out.write("</div>\n");
    }
    out.write("</section>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":5,"sites":[[6,898,906,-1,0],[6,937,945,-1,0],[6,947,953,-1,0],[6,937,953,-1,0],[6,967,975,-1,0],[6,977,986,-1,0],[6,967,986,-1,0],[6,1001,1012,-1,0],[6,1024,1035,-1,0],[6,1103,1111,-1,0],[6,1103,1111,-1,0],[6,1164,1175,-1,0],[10,49,61,1,0],[10,88,101,1,0],[11,118,130,0,0],[11,138,150,0,0],[11,163,167,0,0],[11,152,161,0,0],[11,138,167,0,0],[11,188,203,0,0],[11,216,220,0,0],[11,205,214,0,0],[11,188,220,0,0],[11,261,274,0,0],[11,286,298,0,0],[11,276,284,0,0],[11,261,298,0,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[3,146,151,3,0],[6,1324,1335,-1,0],[6,1343,1354,-1,0],[6,1430,1445,-1,0],[6,1415,1426,-1,0],[6,1415,1453,-1,0],[6,0,0,-1,0]],"chain":[[6,1119,1178,-1,0],[11,53,78,0,0],[11,313,343,0,0],[6,1218,1265,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, truthy, invalidText, INVALID, htmlText, member, startLoop, isRendering, invoke, styleValue, attribute, helper, unwrapped, callAction, partsOfAsync, joinParts, order, urlQuery } = runtime;
const locals_0 = [];
const length_2 = links.modifiers().get("length");
const pluralize_3 = links.modifiers().get("pluralize");
const locals_6 = ["forloop","product"];
const highlight_8 = links.modifiers().get("highlight");
const locals_9 = ["term","forloop","product"];
const currency_10 = links.modifiers().get("currency");
const action_12 = links.action("badge", "partials/availability.ptm@27", 28);
const action_14 = links.action("badge", "partials/availability.ptm@90", 31);
const action_16 = links.action("badge", "partials/availability.ptm@139", 32);
return (async function (r, context, out, depth) {
  let at = 39, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12;
  try {
    const data_1 = context.nearest;
    if (truthy((isThenable(t2 = (at = 0, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "products", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("  <p class=\"count\">\n    ");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 1, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 2, length_2(t4))), at = 3, t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" product");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 4, ((t1 = data_1.products) !== undefined && t1 !== proto.products && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "products", locals_0)))) === INVALID ? invalidText(r, "products") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 5, pluralize_3(t4))), at = 6, t5))) ? await r.waiter.wait(t6) : t6)));
      if (truthy((isThenable(t5 = (at = 7, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" for “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 8, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write("\n  </p>\n  <div class=\"products\">\n");
      const loop_4 = (t1 = (isThenable(t3 = (at = 10, ((t2 = data_1.products) !== undefined && t2 !== proto.products && typeof t2 !== "function" ? t2 : variable(r, "required", context, "products", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 9, startLoop(r, t1, false));
      try {
        while ((at = 9, (isThenable(t1 = loop_4.next()) ? await (t1) : t1))) {
          if (out.isFull) await out.drain();
          let product_5 = loop_4.value;
          let term_7 = (isRendering(t5 = (at = 11, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "required", context, "search", locals_6))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "required", t1, "text", "search")))) ? await t5 : r.waiter.watch(t5));
          out.write("<article class=\"card\">\n");
          if (truthy(true)) {
            out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t5 = r.waiter.throughout(((t4 = (at = 12, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4))) ? await r.waiter.wait(t5) : t5))));
            out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 13, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("</div>\n</header>\n");
          }
          out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 14, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("\">");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 15, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 16, term_7)) ? await r.waiter.wait(t6) : t6)), at = 17, (highlight_8 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 18, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 19, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 20, term_7)) ? await r.waiter.wait(t6) : t6)), at = 21, (highlight_8 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 22, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</p>\n\n");
          if (truthy(true)) {
            out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 23, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "printed", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t8 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), t9 = (isThenable(t7 = (at = 24, ((t6 = data_1.currencyCode) !== undefined && t6 !== proto.currencyCode && typeof t6 !== "function" ? t6 : variable(r, "required", context, "currencyCode", locals_9)))) ? await r.waiter.wait(t7) : t7), at = 25, currency_10(t8, t9))), at = 26, t10))) ? await r.waiter.wait(t11) : t11)));
            out.write("</strong>\n");
            choice_11: {
              if (!truthy((isThenable(t4 = (at = 27, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "optional", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4))) {
                const result_13 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 28, (isThenable(t3 = callAction(r, action_12, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_13, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_11;
              }
              if (((t5 = (isThenable(t4 = (at = 29, ((t3 = (t1 = (isThenable(t2 = (typeof product_5 === "function" ? invoke(r, "optional", product_5, "product") : product_5)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4), t6 = 5, at = 30, order(t5, t6)) < 0)) {
                const result_15 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 31, (isThenable(t3 = callAction(r, action_14, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
                out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_15, context))))) ? await r.waiter.wait(t1) : t1)));
                break choice_11;
              }
              const result_17 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 32, (isThenable(t3 = callAction(r, action_16, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_17, context))))) ? await r.waiter.wait(t1) : t1)));
            }
            out.write("</footer>\n");
          }
          out.write("</article>\n");
        }
      }
      finally {
        (isThenable(t1 = loop_4.close()) ? await (t1) : t1);
      }
      out.write("  </div>\n");
    }
    else {
      let emoji_18 = (isRendering(t1 = "🔍") ? await t1 : r.waiter.watch(t1));
      out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 33, emoji_18)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
      out.write("</div>\n      <h2>Nothing found</h2>\n    <p>No product matches");
      if (truthy((isThenable(t5 = (at = 34, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "text", "search")))) ? await r.waiter.wait(t5) : t5))) {
        out.write(" “");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 35, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.text) !== undefined && t4 !== proto.text && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("”");
      }
      out.write(".</p>\n\n");
      if (truthy(true)) {
        out.write("      <a href=\"/?q=");out.write(attribute(urlQuery((isThenable(t12 = r.waiter.throughout((t11 = (truthy((isThenable(t5 = (at = 36, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.search) !== undefined && t2 !== proto.search && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "search", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "category", "search")))) ? await r.waiter.wait(t5) : t5)) ? ((t10 = (at = 37, ((t9 = (t6 = (isThenable(t8 = ((t7 = data_1.search) !== undefined && t7 !== proto.search && typeof t7 !== "function" ? t7 : variable(r, "printed", context, "search", locals_0))) ? await r.waiter.wait(t8) : t8))?.text) !== undefined && t9 !== proto.text && typeof t9 !== "function" ? t9 : member(r, "printed", t6, "text", "search")))) === INVALID ? invalidText(r, "search.text") : t10) : ""), at = 38, t11))) ? await r.waiter.wait(t12) : t12))));
        out.write("\" role=\"button\" class=\"outline\">Look in the whole shop</a>\n\n");
      }
      else {
        out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
      }
      out.write("</div>\n");
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[6,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[3,146,151,1,0],[7,197,208,-1,0],[7,210,223,-1,0],[7,197,227,-1,0],[7,0,0,-1,0]],"chain":[[7,0,22,-1,0],[7,89,136,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort, truthy } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Page not found · ");
const text_3 = shortText("");
const text_4 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_5 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_6 = shortText(" aria-current=\"page\"");
const text_7 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_9 = shortText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
const text_10 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const truncatechars_11 = links.modifiers().get("truncatechars");
const text_12 = shortText("</div>\n    <h1>Page not found</h1>\n  <p>There is nothing at <code>");
const text_13 = shortText("</code>.</p>\n\n");
const text_14 = shortText("  \n");
const text_15 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_16 = longText("</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_4);putEscaped(text_3, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_5);
    if (((t2 = ready((at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 3, equal(t2, t3)))) {
      putShort(text_6);
    }
    putShort(text_7);
    if (((t2 = ready((at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 5, equal(t2, t3)))) {
      putShort(text_6);
    }
    putShort(text_9);
    let emoji_8 = ready("🍂");
    putEscaped(text_10, ((t1 = (at = 6, emoji_8)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
    putEscaped(text_12, (t5 = ((t2 = (at = 7, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currentPath", locals_0)))) === INVALID ? invalidText(r, "currentPath") : (t3 = ready(t2), t4 = 60, at = 8, truncatechars_11(t3, t4))), at = 9, t5), htmlText);
    putShort(text_13);
    if (truthy(false)) {
      putShort(text_14);
    }
    else {
      putShort(text_15);
    }
    putLong(text_16);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[7,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("Page not found");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,146,151,0,0],[7,197,208,-1,0],[7,210,223,-1,0],[7,197,227,-1,0],[7,0,0,-1,0]],"chain":[[7,89,136,-1,0]], create(runtime, links) {
const { ready, invalidText, INVALID, shortText, htmlText, putEscaped, variable, proto, truthy, putShort } = runtime;
const text_1 = shortText("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");
const locals_2 = [];
const truncatechars_4 = links.modifiers().get("truncatechars");
const text_5 = shortText("</div>\n    <h1>Page not found</h1>\n  <p>There is nothing at <code>");
const text_6 = shortText("</code>.</p>\n\n");
const text_7 = shortText("  \n");
const text_8 = shortText("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
const text_9 = shortText("</div>\n");
return (function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4, t5;
  try {
    const data_3 = context.nearest;
    let emoji_0 = ready("🍂");
    putEscaped(text_1, ((t1 = (at = 0, emoji_0)) === INVALID ? invalidText(r, "emoji") : t1), htmlText);
    putEscaped(text_5, (t5 = ((t2 = (at = 1, ((t1 = data_3.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currentPath", locals_2)))) === INVALID ? invalidText(r, "currentPath") : (t3 = ready(t2), t4 = 60, at = 2, truncatechars_4(t3, t4))), at = 3, t5), htmlText);
    putShort(text_6);
    if (truthy(false)) {
      putShort(text_7);
    }
    else {
      putShort(text_8);
    }
    putShort(text_9);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[7,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[3,146,151,1,0],[7,197,208,-1,0],[7,210,223,-1,0],[7,197,227,-1,0],[7,0,0,-1,0]],"chain":[[7,0,22,-1,0],[7,89,136,-1,0]], create(runtime, links) {
const { variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, equal, isRendering, truthy } = runtime;
const locals_0 = [];
const truncatechars_3 = links.modifiers().get("truncatechars");
return (async function (r, context, out, depth) {
  let at = 10, t1, t2, t3, t4, t5, t6, t7;
  try {
    const data_1 = context.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Page not found · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 2, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 3, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 4, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 5, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
    let emoji_2 = (isRendering(t1 = "🍂") ? await t1 : r.waiter.watch(t1));
    out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 6, emoji_2)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("</div>\n    <h1>Page not found</h1>\n  <p>There is nothing at <code>");out.write(htmlText((isThenable(t7 = r.waiter.throughout((t6 = ((t2 = (at = 7, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currentPath", locals_0)))) === INVALID ? invalidText(r, "currentPath") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), t5 = 60, at = 8, truncatechars_3(t4, t5))), at = 9, t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("</code>.</p>\n\n");
    if (truthy(false)) {
      out.write("  \n");
    }
    else {
      out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
    }
    out.write("</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[7,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("Page not found");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[3,146,151,0,0],[7,197,208,-1,0],[7,210,223,-1,0],[7,197,227,-1,0],[7,0,0,-1,0]],"chain":[[7,89,136,-1,0]], create(runtime, links) {
const { isRendering, invalidText, INVALID, isThenable, htmlText, variable, proto, truthy } = runtime;
const locals_1 = [];
const truncatechars_3 = links.modifiers().get("truncatechars");
return (async function (r, context, out, depth) {
  let at = 4, t1, t2, t3, t4, t5, t6, t7;
  try {
    const data_2 = context.nearest;
    let emoji_0 = (isRendering(t1 = "🍂") ? await t1 : r.waiter.watch(t1));
    out.write("<div class=\"message\">\n  <div class=\"emoji\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 0, emoji_0)) === INVALID ? invalidText(r, "emoji") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("</div>\n    <h1>Page not found</h1>\n  <p>There is nothing at <code>");out.write(htmlText((isThenable(t7 = r.waiter.throughout((t6 = ((t2 = (at = 1, ((t1 = data_2.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currentPath", locals_1)))) === INVALID ? invalidText(r, "currentPath") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), t5 = 60, at = 2, truncatechars_3(t4, t5))), at = 3, t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("</code>.</p>\n\n");
    if (truthy(false)) {
      out.write("  \n");
    }
    else {
      out.write("  <a href=\"/\" role=\"button\">Back to the shop</a>\n");
    }
    out.write("</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[7,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":3,"sites":[[8,50,62,-1,0],[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[8,148,160,-1,0],[8,179,192,-1,0],[8,204,216,-1,0],[8,194,202,-1,0],[8,179,216,-1,0],[8,279,285,-1,0],[8,344,350,-1,0],[8,352,358,-1,0],[8,344,358,-1,0],[8,370,376,-1,0],[8,378,384,-1,0],[8,386,395,-1,0],[8,370,395,-1,0],[8,553,565,-1,0],[8,592,650,-1,0],[2,122,126,1,0],[2,164,168,1,0],[2,182,186,1,0],[2,200,204,1,0],[2,219,230,1,0],[2,225,229,1,0],[2,219,230,1,0],[2,272,276,1,0],[2,291,303,1,0],[2,298,302,1,0],[2,291,303,1,0],[2,351,355,1,0],[2,376,388,1,0],[2,383,387,1,0],[2,376,388,1,0],[2,389,399,1,0],[2,365,402,1,0],[8,675,735,-1,0],[2,122,126,2,0],[2,164,168,2,0],[2,182,186,2,0],[2,200,204,2,0],[2,219,230,2,0],[2,225,229,2,0],[2,219,230,2,0],[2,272,276,2,0],[2,291,303,2,0],[2,298,302,2,0],[2,291,303,2,0],[2,351,355,2,0],[2,376,388,2,0],[2,383,387,2,0],[2,376,388,2,0],[2,389,399,2,0],[2,365,402,2,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[2,122,126,3,0],[2,164,168,3,0],[2,182,186,3,0],[2,200,204,3,0],[2,219,230,3,0],[2,225,229,3,0],[2,219,230,3,0],[2,272,276,3,0],[2,291,303,3,0],[2,298,302,3,0],[2,291,303,3,0],[2,351,355,3,0],[2,376,388,3,0],[2,383,387,3,0],[2,376,388,3,0],[2,389,399,3,0],[2,365,402,3,0],[8,0,0,-1,0]],"chain":[[8,0,22,-1,0],[8,592,650,-1,0],[8,675,735,-1,0],[8,761,825,-1,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort, truthy, markupOf, namedSlots } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Order ");
const text_3 = shortText("");
const text_4 = shortText(" · ");
const text_5 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_6 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_7 = shortText(" aria-current=\"page\"");
const text_8 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_9 = shortText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<div class=\"narrow\">\n  <hgroup>\n    <h1>Order ");
const currency_10 = links.modifiers().get("currency");
const text_11 = shortText("</h1>\n    <p>");
const text_12 = shortText(" each. No order is stored or sent.</p>\n  </hgroup>\n\n");
const length_13 = links.modifiers().get("length");
const text_14 = shortText("  <p class=\"notice bad\" role=\"alert\">Please correct ");
const pluralize_15 = links.modifiers().get("pluralize");
const text_16 = shortText(" field");
const text_17 = shortText(".</p>\n");
const text_18 = shortText("\n  <form method=\"post\" action=\"/products/");
const text_19 = shortText("Name");
const text_21 = shortText("/order\" novalidate>\n    ");
const text_25 = shortText("<label for=\"");
const text_26 = shortText("\">Name</label>\n<input id=\"");
const text_27 = shortText("\" name=\"");
const text_28 = shortText("\" type=\"");
const locals_29 = ["slot","slots","name","type"];
const text_31 = shortText("\" value=\"");
const text_32 = shortText("\" required\n       aria-describedby=\"");
const text_33 = shortText("-help\"");
const text_34 = shortText(" aria-invalid=\"true\"");
const text_35 = shortText(">\n<small id=\"");
const text_36 = shortText("-help\">");
const text_37 = shortText("Email");
const text_39 = shortText("</small>\n\n    ");
const text_43 = shortText("\">Email</label>\n<input id=\"");
const text_44 = shortText("      Quantity\n      \n");
const text_45 = shortText(" in stock");
const text_47 = shortText("</small>\n\n");
const text_51 = shortText("\">      Quantity\n      \n</label>\n<input id=\"");
const text_52 = longText("</small>\n    <button type=\"submit\">Place order</button>\n  </form>\n</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 77, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    const data_30 = r.root.nearest;
    putLong(text_2);putEscaped(text_3, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), attribute);
    putEscaped(text_4, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_5);putEscaped(text_3, ((t2 = (at = 2, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_6);
    if (((t2 = ready((at = 3, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 4, equal(t2, t3)))) {
      putShort(text_7);
    }
    putShort(text_8);
    if (((t2 = ready((at = 5, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 6, equal(t2, t3)))) {
      putShort(text_7);
    }
    putEscaped(text_9, ((t4 = (at = 7, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
    putEscaped(text_11, (t8 = ((t4 = (at = 8, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t6 = ready(t4), t7 = ready((at = 9, ((t5 = data_1.currencyCode) !== undefined && t5 !== proto.currencyCode && typeof t5 !== "function" ? t5 : variable(r, "required", context, "currencyCode", locals_0)))), at = 10, currency_10(t6, t7))), at = 11, t8), htmlText);
    putShort(text_12);
    if (truthy((at = 12, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "errors", locals_0))))) {
      putEscaped(text_14, (t4 = ((t2 = (at = 13, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t3 = ready(t2), at = 14, length_13(t3))), at = 15, t4), htmlText);
      putEscaped(text_16, (t5 = ((t2 = (at = 16, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t4 = ready((t3 = ready(t2), at = 17, length_13(t3))), at = 18, pluralize_15(t4))), at = 19, t5), htmlText);
      putShort(text_17);
    }
    putEscaped(text_18, ((t4 = (at = 20, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4), attribute);
    putShort(text_21);
    let slot_20 = () => markupOf(r, function (out) {
  let at = 21;
  try {
    putShort(text_19);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_22 = namedSlots({  });
    let name_23 = ready("name");
    let type_24 = ready("text");
    putEscaped(text_25, ((t1 = (at = 22, name_23)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_26, ((t1 = (at = 23, name_23)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_27, ((t1 = (at = 24, name_23)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_28, ((t1 = (at = 25, type_24)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_31, ((t4 = (at = 26, ((t1 = ((t2 = data_30.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_29))), t3 = ready((at = 27, name_23)), at = 28, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_32, ((t1 = (at = 29, name_23)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_33);
    if (truthy((at = 30, ((t1 = ((t2 = data_30.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 31, name_23)), at = 32, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_34);
    }
    putEscaped(text_35, ((t1 = (at = 33, name_23)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_36, (t8 = (truthy(t1 = (at = 34, ((t2 = ((t3 = data_30.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 35, name_23)), at = 36, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 37, ((t7 = (t6 = slots_22)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 38, t8), htmlText);
    putShort(text_39);
    let slot_38 = () => markupOf(r, function (out) {
  let at = 39;
  try {
    putShort(text_37);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_40 = namedSlots({  });
    let name_41 = ready("email");
    let type_42 = ready("email");
    putEscaped(text_25, ((t1 = (at = 40, name_41)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_43, ((t1 = (at = 41, name_41)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_27, ((t1 = (at = 42, name_41)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_28, ((t1 = (at = 43, type_42)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_31, ((t4 = (at = 44, ((t1 = ((t2 = data_30.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_29))), t3 = ready((at = 45, name_41)), at = 46, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_32, ((t1 = (at = 47, name_41)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_33);
    if (truthy((at = 48, ((t1 = ((t2 = data_30.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 49, name_41)), at = 50, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_34);
    }
    putEscaped(text_35, ((t1 = (at = 51, name_41)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_36, (t8 = (truthy(t1 = (at = 52, ((t2 = ((t3 = data_30.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 53, name_41)), at = 54, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 55, ((t7 = (t6 = slots_40)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 56, t8), htmlText);
    putShort(text_47);
    let slot_46 = () => markupOf(r, function (out) {
  let at = 57;
  try {
    putShort(text_44);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_48 = namedSlots({ ["hint"]: () => markupOf(r, function (out) {
  let at = 59, t1, t2, t3, t4;
  try {
    putEscaped(text_3, ((t4 = (at = 58, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t4), htmlText);
    putShort(text_45);
  } catch (error) {
    throw links.locate(error, at);
  }
}) });
    let name_49 = ready("quantity");
    let type_50 = ready("number");
    putEscaped(text_25, ((t1 = (at = 60, name_49)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_51, ((t1 = (at = 61, name_49)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_27, ((t1 = (at = 62, name_49)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_28, ((t1 = (at = 63, type_50)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_31, ((t4 = (at = 64, ((t1 = ((t2 = data_30.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_29))), t3 = ready((at = 65, name_49)), at = 66, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_32, ((t1 = (at = 67, name_49)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_33);
    if (truthy((at = 68, ((t1 = ((t2 = data_30.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 69, name_49)), at = 70, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_34);
    }
    putEscaped(text_35, ((t1 = (at = 71, name_49)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_36, (t8 = (truthy(t1 = (at = 72, ((t2 = ((t3 = data_30.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 73, name_49)), at = 74, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 75, ((t7 = (t6 = slots_48)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 76, t8), htmlText);
    putLong(text_52);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[8,50,62,-1,0],[8,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("Order ");
return (function (r, context, out, depth) {
  let at = 1, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":3,"sites":[[8,148,160,-1,0],[8,179,192,-1,0],[8,204,216,-1,0],[8,194,202,-1,0],[8,179,216,-1,0],[8,279,285,-1,0],[8,344,350,-1,0],[8,352,358,-1,0],[8,344,358,-1,0],[8,370,376,-1,0],[8,378,384,-1,0],[8,386,395,-1,0],[8,370,395,-1,0],[8,553,565,-1,0],[8,592,650,-1,0],[2,122,126,0,0],[2,164,168,0,0],[2,182,186,0,0],[2,200,204,0,0],[2,219,230,0,0],[2,225,229,0,0],[2,219,230,0,0],[2,272,276,0,0],[2,291,303,0,0],[2,298,302,0,0],[2,291,303,0,0],[2,351,355,0,0],[2,376,388,0,0],[2,383,387,0,0],[2,376,388,0,0],[2,389,399,0,0],[2,365,402,0,0],[8,675,735,-1,0],[2,122,126,1,0],[2,164,168,1,0],[2,182,186,1,0],[2,200,204,1,0],[2,219,230,1,0],[2,225,229,1,0],[2,219,230,1,0],[2,272,276,1,0],[2,291,303,1,0],[2,298,302,1,0],[2,291,303,1,0],[2,351,355,1,0],[2,376,388,1,0],[2,383,387,1,0],[2,376,388,1,0],[2,389,399,1,0],[2,365,402,1,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[2,122,126,2,0],[2,164,168,2,0],[2,182,186,2,0],[2,200,204,2,0],[2,219,230,2,0],[2,225,229,2,0],[2,219,230,2,0],[2,272,276,2,0],[2,291,303,2,0],[2,298,302,2,0],[2,291,303,2,0],[2,351,355,2,0],[2,376,388,2,0],[2,383,387,2,0],[2,376,388,2,0],[2,389,399,2,0],[2,365,402,2,0],[8,0,0,-1,0]],"chain":[[8,592,650,-1,0],[8,675,735,-1,0],[8,761,825,-1,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped, ready, truthy, putShort, attribute, markupOf, namedSlots } = runtime;
const locals_0 = [];
const text_2 = shortText("<div class=\"narrow\">\n  <hgroup>\n    <h1>Order ");
const currency_3 = links.modifiers().get("currency");
const text_4 = shortText("</h1>\n    <p>");
const text_5 = shortText(" each. No order is stored or sent.</p>\n  </hgroup>\n\n");
const length_6 = links.modifiers().get("length");
const text_7 = shortText("  <p class=\"notice bad\" role=\"alert\">Please correct ");
const pluralize_8 = links.modifiers().get("pluralize");
const text_9 = shortText(" field");
const text_10 = shortText(".</p>\n");
const text_11 = shortText("\n  <form method=\"post\" action=\"/products/");
const text_12 = shortText("Name");
const text_14 = shortText("/order\" novalidate>\n    ");
const text_18 = shortText("<label for=\"");
const text_19 = shortText("\">Name</label>\n<input id=\"");
const text_20 = shortText("\" name=\"");
const text_21 = shortText("\" type=\"");
const locals_22 = ["slot","slots","name","type"];
const text_24 = shortText("\" value=\"");
const text_25 = shortText("\" required\n       aria-describedby=\"");
const text_26 = shortText("-help\"");
const text_27 = shortText(" aria-invalid=\"true\"");
const text_28 = shortText(">\n<small id=\"");
const text_29 = shortText("-help\">");
const text_30 = shortText("Email");
const text_32 = shortText("</small>\n\n    ");
const text_36 = shortText("\">Email</label>\n<input id=\"");
const text_37 = shortText("      Quantity\n      \n");
const text_38 = shortText("");
const text_39 = shortText(" in stock");
const text_41 = shortText("</small>\n\n");
const text_45 = shortText("\">      Quantity\n      \n</label>\n<input id=\"");
const text_46 = shortText("</small>\n    <button type=\"submit\">Place order</button>\n  </form>\n</div>\n");
return (function (r, context, out, depth) {
  let at = 70, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    const data_23 = r.root.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
    putEscaped(text_4, (t8 = ((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t6 = ready(t4), t7 = ready((at = 2, ((t5 = data_1.currencyCode) !== undefined && t5 !== proto.currencyCode && typeof t5 !== "function" ? t5 : variable(r, "required", context, "currencyCode", locals_0)))), at = 3, currency_3(t6, t7))), at = 4, t8), htmlText);
    putShort(text_5);
    if (truthy((at = 5, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "errors", locals_0))))) {
      putEscaped(text_7, (t4 = ((t2 = (at = 6, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t3 = ready(t2), at = 7, length_6(t3))), at = 8, t4), htmlText);
      putEscaped(text_9, (t5 = ((t2 = (at = 9, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t4 = ready((t3 = ready(t2), at = 10, length_6(t3))), at = 11, pluralize_8(t4))), at = 12, t5), htmlText);
      putShort(text_10);
    }
    putEscaped(text_11, ((t4 = (at = 13, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4), attribute);
    putShort(text_14);
    let slot_13 = () => markupOf(r, function (out) {
  let at = 14;
  try {
    putShort(text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_15 = namedSlots({  });
    let name_16 = ready("name");
    let type_17 = ready("text");
    putEscaped(text_18, ((t1 = (at = 15, name_16)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_19, ((t1 = (at = 16, name_16)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_20, ((t1 = (at = 17, name_16)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_21, ((t1 = (at = 18, type_17)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_24, ((t4 = (at = 19, ((t1 = ((t2 = data_23.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_22))), t3 = ready((at = 20, name_16)), at = 21, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_25, ((t1 = (at = 22, name_16)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_26);
    if (truthy((at = 23, ((t1 = ((t2 = data_23.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 24, name_16)), at = 25, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_27);
    }
    putEscaped(text_28, ((t1 = (at = 26, name_16)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_29, (t8 = (truthy(t1 = (at = 27, ((t2 = ((t3 = data_23.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 28, name_16)), at = 29, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 30, ((t7 = (t6 = slots_15)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 31, t8), htmlText);
    putShort(text_32);
    let slot_31 = () => markupOf(r, function (out) {
  let at = 32;
  try {
    putShort(text_30);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_33 = namedSlots({  });
    let name_34 = ready("email");
    let type_35 = ready("email");
    putEscaped(text_18, ((t1 = (at = 33, name_34)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_36, ((t1 = (at = 34, name_34)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_20, ((t1 = (at = 35, name_34)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_21, ((t1 = (at = 36, type_35)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_24, ((t4 = (at = 37, ((t1 = ((t2 = data_23.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_22))), t3 = ready((at = 38, name_34)), at = 39, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_25, ((t1 = (at = 40, name_34)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_26);
    if (truthy((at = 41, ((t1 = ((t2 = data_23.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 42, name_34)), at = 43, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_27);
    }
    putEscaped(text_28, ((t1 = (at = 44, name_34)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_29, (t8 = (truthy(t1 = (at = 45, ((t2 = ((t3 = data_23.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 46, name_34)), at = 47, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 48, ((t7 = (t6 = slots_33)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 49, t8), htmlText);
    putShort(text_41);
    let slot_40 = () => markupOf(r, function (out) {
  let at = 50;
  try {
    putShort(text_37);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_42 = namedSlots({ ["hint"]: () => markupOf(r, function (out) {
  let at = 52, t1, t2, t3, t4;
  try {
    putEscaped(text_38, ((t4 = (at = 51, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t4), htmlText);
    putShort(text_39);
  } catch (error) {
    throw links.locate(error, at);
  }
}) });
    let name_43 = ready("quantity");
    let type_44 = ready("number");
    putEscaped(text_18, ((t1 = (at = 53, name_43)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_45, ((t1 = (at = 54, name_43)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_20, ((t1 = (at = 55, name_43)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_21, ((t1 = (at = 56, type_44)) === INVALID ? invalidText(r, "type") : t1), attribute);
    putEscaped(text_24, ((t4 = (at = 57, ((t1 = ((t2 = data_23.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_22))), t3 = ready((at = 58, name_43)), at = 59, member(r, "printed", t1, t3, "order")))) === INVALID ? invalidText(r, "order[name]") : t4), attribute);
    putEscaped(text_25, ((t1 = (at = 60, name_43)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putShort(text_26);
    if (truthy((at = 61, ((t1 = ((t2 = data_23.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))), t3 = ready((at = 62, name_43)), at = 63, member(r, "optional", t1, t3, "errors"))))) {
      putShort(text_27);
    }
    putEscaped(text_28, ((t1 = (at = 64, name_43)) === INVALID ? invalidText(r, "name") : t1), attribute);
    putEscaped(text_29, (t8 = (truthy(t1 = (at = 65, ((t2 = ((t3 = data_23.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))), t4 = ready((at = 66, name_43)), at = 67, member(r, "optional", t2, t4, "errors")))) ? t1 : (truthy(t5 = (at = 68, ((t7 = (t6 = slots_42)?.hint) !== undefined && t7 !== proto.hint && typeof t7 !== "function" ? t7 : member(r, "optional", t6, "hint", "slots")))) ? t5 : "")), at = 69, t8), htmlText);
    putShort(text_46);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[8,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":3,"sites":[[8,50,62,-1,0],[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[8,148,160,-1,0],[8,179,192,-1,0],[8,204,216,-1,0],[8,194,202,-1,0],[8,179,216,-1,0],[8,279,285,-1,0],[8,344,350,-1,0],[8,352,358,-1,0],[8,344,358,-1,0],[8,370,376,-1,0],[8,378,384,-1,0],[8,386,395,-1,0],[8,370,395,-1,0],[8,553,565,-1,0],[8,592,650,-1,0],[8,592,650,-1,0],[2,122,126,1,0],[2,164,168,1,0],[2,182,186,1,0],[2,200,204,1,0],[2,219,230,1,0],[2,225,229,1,0],[2,219,230,1,0],[2,272,276,1,0],[2,291,303,1,0],[2,298,302,1,0],[2,291,303,1,0],[2,351,355,1,0],[2,376,388,1,0],[2,383,387,1,0],[2,376,388,1,0],[2,389,399,1,0],[2,365,402,1,0],[8,675,735,-1,0],[8,675,735,-1,0],[2,122,126,2,0],[2,164,168,2,0],[2,182,186,2,0],[2,200,204,2,0],[2,219,230,2,0],[2,225,229,2,0],[2,219,230,2,0],[2,272,276,2,0],[2,291,303,2,0],[2,298,302,2,0],[2,291,303,2,0],[2,351,355,2,0],[2,376,388,2,0],[2,383,387,2,0],[2,376,388,2,0],[2,389,399,2,0],[2,365,402,2,0],[8,761,825,-1,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[2,122,126,3,0],[2,164,168,3,0],[2,182,186,3,0],[2,200,204,3,0],[2,219,230,3,0],[2,225,229,3,0],[2,219,230,3,0],[2,272,276,3,0],[2,291,303,3,0],[2,298,302,3,0],[2,291,303,3,0],[2,351,355,3,0],[2,376,388,3,0],[2,383,387,3,0],[2,376,388,3,0],[2,389,399,3,0],[2,365,402,3,0],[8,0,0,-1,0]],"chain":[[8,0,22,-1,0],[8,592,650,-1,0],[8,675,735,-1,0],[8,761,825,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, attribute, htmlText, equal, truthy, shortText, putShort, markupOf, markupOfAsync, namedSlots, isRendering, putEscaped } = runtime;
const locals_0 = [];
const currency_2 = links.modifiers().get("currency");
const length_3 = links.modifiers().get("length");
const pluralize_4 = links.modifiers().get("pluralize");
const text_5 = shortText("Name");
const locals_10 = ["slot","slots","name","type"];
const text_12 = shortText("Email");
const text_17 = shortText("      Quantity\n      \n");
const text_18 = shortText("");
const text_19 = shortText(" in stock");
return (async function (r, context, out, depth) {
  let at = 82, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14;
  try {
    const data_1 = context.nearest;
    const data_11 = r.root.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Order ");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 2, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 3, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 4, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 5, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 6, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<div class=\"narrow\">\n  <hgroup>\n    <h1>Order ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 7, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h1>\n    <p>");out.write(htmlText((isThenable(t12 = r.waiter.throughout((t11 = ((t5 = (at = 8, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t9 = (isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6), t10 = (isThenable(t8 = (at = 9, ((t7 = data_1.currencyCode) !== undefined && t7 !== proto.currencyCode && typeof t7 !== "function" ? t7 : variable(r, "required", context, "currencyCode", locals_0)))) ? await r.waiter.wait(t8) : t8), at = 10, currency_2(t9, t10))), at = 11, t11))) ? await r.waiter.wait(t12) : t12)));
    out.write(" each. No order is stored or sent.</p>\n  </hgroup>\n\n");
    if (truthy((isThenable(t2 = (at = 12, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "errors", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("  <p class=\"notice bad\" role=\"alert\">Please correct ");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 13, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 14, length_3(t4))), at = 15, t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" field");out.write(htmlText((isThenable(t8 = r.waiter.throughout((t7 = ((t2 = (at = 16, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t6 = (isThenable(t5 = (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 17, length_3(t4))) ? await r.waiter.wait(t5) : t5), at = 18, pluralize_4(t6))), at = 19, t7))) ? await r.waiter.wait(t8) : t8)));
      out.write(".</p>\n");
    }
    out.write("\n  <form method=\"post\" action=\"/products/");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 20, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.slug) !== undefined && t4 !== proto.slug && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("/order\" novalidate>\n    ");
    let slot_6 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 22;
  try {
    out.write("Name");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 21;
  try {
    putShort(text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_7 = namedSlots({  });
    let name_8 = (isRendering(t1 = "name") ? await t1 : r.waiter.watch(t1));
    let type_9 = (isRendering(t2 = "text") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 23, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">Name</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 24, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 25, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 26, type_9)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 27, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 28, name_8)) ? await r.waiter.wait(t5) : t5), at = 29, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 30, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 31, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 32, name_8)) ? await r.waiter.wait(t5) : t5), at = 33, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 34, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 35, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 36, name_8)) ? await r.waiter.wait(t6) : t6), at = 37, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 38, ((t11 = (t9 = (isThenable(t10 = slots_7) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 39, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n\n    ");
    let slot_13 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 41;
  try {
    out.write("Email");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 40;
  try {
    putShort(text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_14 = namedSlots({  });
    let name_15 = (isRendering(t1 = "email") ? await t1 : r.waiter.watch(t1));
    let type_16 = (isRendering(t2 = "email") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 42, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">Email</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 43, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 44, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 45, type_16)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 46, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 47, name_15)) ? await r.waiter.wait(t5) : t5), at = 48, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 49, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 50, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 51, name_15)) ? await r.waiter.wait(t5) : t5), at = 52, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 53, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 54, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 55, name_15)) ? await r.waiter.wait(t6) : t6), at = 56, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 57, ((t11 = (t9 = (isThenable(t10 = slots_14) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 58, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n\n");
    let slot_20 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 60;
  try {
    out.write("      Quantity\n      \n");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 59;
  try {
    putShort(text_17);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_21 = namedSlots({ ["hint"]: () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 64, t1, t2, t3, t4, t5, t6;
  try {
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 63, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" in stock");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 62, t1, t2, t3, t4;
  try {
    putEscaped(text_18, ((t4 = (at = 61, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t4), htmlText);
    putShort(text_19);
  } catch (error) {
    throw links.locate(error, at);
  }
}) });
    let name_22 = (isRendering(t1 = "quantity") ? await t1 : r.waiter.watch(t1));
    let type_23 = (isRendering(t2 = "number") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 65, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">      Quantity\n      \n</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 66, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 67, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 68, type_23)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 69, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 70, name_22)) ? await r.waiter.wait(t5) : t5), at = 71, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 72, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 73, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 74, name_22)) ? await r.waiter.wait(t5) : t5), at = 75, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 76, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 77, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 78, name_22)) ? await r.waiter.wait(t6) : t6), at = 79, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 80, ((t11 = (t9 = (isThenable(t10 = slots_21) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 81, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n    <button type=\"submit\">Place order</button>\n  </form>\n</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[8,50,62,-1,0],[8,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("Order ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":3,"sites":[[8,148,160,-1,0],[8,179,192,-1,0],[8,204,216,-1,0],[8,194,202,-1,0],[8,179,216,-1,0],[8,279,285,-1,0],[8,344,350,-1,0],[8,352,358,-1,0],[8,344,358,-1,0],[8,370,376,-1,0],[8,378,384,-1,0],[8,386,395,-1,0],[8,370,395,-1,0],[8,553,565,-1,0],[8,592,650,-1,0],[8,592,650,-1,0],[2,122,126,0,0],[2,164,168,0,0],[2,182,186,0,0],[2,200,204,0,0],[2,219,230,0,0],[2,225,229,0,0],[2,219,230,0,0],[2,272,276,0,0],[2,291,303,0,0],[2,298,302,0,0],[2,291,303,0,0],[2,351,355,0,0],[2,376,388,0,0],[2,383,387,0,0],[2,376,388,0,0],[2,389,399,0,0],[2,365,402,0,0],[8,675,735,-1,0],[8,675,735,-1,0],[2,122,126,1,0],[2,164,168,1,0],[2,182,186,1,0],[2,200,204,1,0],[2,219,230,1,0],[2,225,229,1,0],[2,219,230,1,0],[2,272,276,1,0],[2,291,303,1,0],[2,298,302,1,0],[2,291,303,1,0],[2,351,355,1,0],[2,376,388,1,0],[2,383,387,1,0],[2,376,388,1,0],[2,389,399,1,0],[2,365,402,1,0],[8,761,825,-1,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[8,865,878,-1,0],[8,761,825,-1,0],[2,122,126,2,0],[2,164,168,2,0],[2,182,186,2,0],[2,200,204,2,0],[2,219,230,2,0],[2,225,229,2,0],[2,219,230,2,0],[2,272,276,2,0],[2,291,303,2,0],[2,298,302,2,0],[2,291,303,2,0],[2,351,355,2,0],[2,376,388,2,0],[2,383,387,2,0],[2,376,388,2,0],[2,389,399,2,0],[2,365,402,2,0],[8,0,0,-1,0]],"chain":[[8,592,650,-1,0],[8,675,735,-1,0],[8,761,825,-1,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText, truthy, attribute, shortText, putShort, markupOf, markupOfAsync, namedSlots, isRendering, putEscaped } = runtime;
const locals_0 = [];
const currency_2 = links.modifiers().get("currency");
const length_3 = links.modifiers().get("length");
const pluralize_4 = links.modifiers().get("pluralize");
const text_5 = shortText("Name");
const locals_10 = ["slot","slots","name","type"];
const text_12 = shortText("Email");
const text_17 = shortText("      Quantity\n      \n");
const text_18 = shortText("");
const text_19 = shortText(" in stock");
return (async function (r, context, out, depth) {
  let at = 75, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14;
  try {
    const data_1 = context.nearest;
    const data_11 = r.root.nearest;
    out.write("<div class=\"narrow\">\n  <hgroup>\n    <h1>Order ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h1>\n    <p>");out.write(htmlText((isThenable(t12 = r.waiter.throughout((t11 = ((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t9 = (isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6), t10 = (isThenable(t8 = (at = 2, ((t7 = data_1.currencyCode) !== undefined && t7 !== proto.currencyCode && typeof t7 !== "function" ? t7 : variable(r, "required", context, "currencyCode", locals_0)))) ? await r.waiter.wait(t8) : t8), at = 3, currency_2(t9, t10))), at = 4, t11))) ? await r.waiter.wait(t12) : t12)));
    out.write(" each. No order is stored or sent.</p>\n  </hgroup>\n\n");
    if (truthy((isThenable(t2 = (at = 5, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "errors", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("  <p class=\"notice bad\" role=\"alert\">Please correct ");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 6, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 7, length_3(t4))), at = 8, t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" field");out.write(htmlText((isThenable(t8 = r.waiter.throughout((t7 = ((t2 = (at = 9, ((t1 = data_1.errors) !== undefined && t1 !== proto.errors && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "errors", locals_0)))) === INVALID ? invalidText(r, "errors") : (t6 = (isThenable(t5 = (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 10, length_3(t4))) ? await r.waiter.wait(t5) : t5), at = 11, pluralize_4(t6))), at = 12, t7))) ? await r.waiter.wait(t8) : t8)));
      out.write(".</p>\n");
    }
    out.write("\n  <form method=\"post\" action=\"/products/");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 13, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.slug) !== undefined && t4 !== proto.slug && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("/order\" novalidate>\n    ");
    let slot_6 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 15;
  try {
    out.write("Name");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 14;
  try {
    putShort(text_5);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_7 = namedSlots({  });
    let name_8 = (isRendering(t1 = "name") ? await t1 : r.waiter.watch(t1));
    let type_9 = (isRendering(t2 = "text") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 16, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">Name</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 17, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 18, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 19, type_9)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 20, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 21, name_8)) ? await r.waiter.wait(t5) : t5), at = 22, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 23, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 24, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 25, name_8)) ? await r.waiter.wait(t5) : t5), at = 26, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 27, name_8)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 28, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 29, name_8)) ? await r.waiter.wait(t6) : t6), at = 30, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 31, ((t11 = (t9 = (isThenable(t10 = slots_7) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 32, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n\n    ");
    let slot_13 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 34;
  try {
    out.write("Email");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 33;
  try {
    putShort(text_12);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_14 = namedSlots({  });
    let name_15 = (isRendering(t1 = "email") ? await t1 : r.waiter.watch(t1));
    let type_16 = (isRendering(t2 = "email") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 35, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">Email</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 36, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 37, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 38, type_16)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 39, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 40, name_15)) ? await r.waiter.wait(t5) : t5), at = 41, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 42, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 43, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 44, name_15)) ? await r.waiter.wait(t5) : t5), at = 45, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 46, name_15)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 47, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 48, name_15)) ? await r.waiter.wait(t6) : t6), at = 49, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 50, ((t11 = (t9 = (isThenable(t10 = slots_14) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 51, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n\n");
    let slot_20 = () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 53;
  try {
    out.write("      Quantity\n      \n");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 52;
  try {
    putShort(text_17);
  } catch (error) {
    throw links.locate(error, at);
  }
});
    let slots_21 = namedSlots({ ["hint"]: () => r.canWait ? markupOfAsync(r, async function (out) {
  let at = 57, t1, t2, t3, t4, t5, t6;
  try {
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 56, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" in stock");
  } catch (error) {
    throw links.locate(error, at);
  }
}) : markupOf(r, function (out) {
  let at = 55, t1, t2, t3, t4;
  try {
    putEscaped(text_18, ((t4 = (at = 54, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : t4), htmlText);
    putShort(text_19);
  } catch (error) {
    throw links.locate(error, at);
  }
}) });
    let name_22 = (isRendering(t1 = "quantity") ? await t1 : r.waiter.watch(t1));
    let type_23 = (isRendering(t2 = "number") ? await t2 : r.waiter.watch(t2));
    out.write("<label for=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 58, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\">      Quantity\n      \n</label>\n<input id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 59, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" name=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 60, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" type=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 61, type_23)) === INVALID ? invalidText(r, "type") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("\" value=\"");out.write(attribute((isThenable(t7 = r.waiter.throughout(((t6 = (at = 62, ((t1 = (isThenable(t3 = ((t2 = data_11.order) !== undefined && t2 !== proto.order && typeof t2 !== "function" ? t2 : variable(r, "printed", r.root, "order", locals_10))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 63, name_22)) ? await r.waiter.wait(t5) : t5), at = 64, member(r, "printed", t1, t4, "order")))) === INVALID ? invalidText(r, "order[name]") : t6))) ? await r.waiter.wait(t7) : t7)));
    out.write("\" required\n       aria-describedby=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 65, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\"");
    if (truthy((isThenable(t6 = (at = 66, ((t1 = (isThenable(t3 = ((t2 = data_11.errors) !== undefined && t2 !== proto.errors && typeof t2 !== "function" ? t2 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t3) : t3)), t4 = (isThenable(t5 = (at = 67, name_22)) ? await r.waiter.wait(t5) : t5), at = 68, member(r, "optional", t1, t4, "errors")))) ? await r.waiter.wait(t6) : t6))) {
      out.write(" aria-invalid=\"true\"");
    }
    out.write(">\n<small id=\"");out.write(attribute((isThenable(t2 = r.waiter.throughout(((t1 = (at = 69, name_22)) === INVALID ? invalidText(r, "name") : t1))) ? await r.waiter.wait(t2) : t2)));
    out.write("-help\">");out.write(htmlText((isThenable(t14 = r.waiter.throughout((t13 = (truthy(t1 = (isThenable(t7 = (at = 70, ((t2 = (isThenable(t4 = ((t3 = data_11.errors) !== undefined && t3 !== proto.errors && typeof t3 !== "function" ? t3 : variable(r, "optional", r.root, "errors", locals_0))) ? await r.waiter.wait(t4) : t4)), t5 = (isThenable(t6 = (at = 71, name_22)) ? await r.waiter.wait(t6) : t6), at = 72, member(r, "optional", t2, t5, "errors")))) ? await r.waiter.wait(t7) : t7)) ? t1 : (truthy(t8 = (isThenable(t12 = (at = 73, ((t11 = (t9 = (isThenable(t10 = slots_21) ? await r.waiter.wait(t10) : t10))?.hint) !== undefined && t11 !== proto.hint && typeof t11 !== "function" ? t11 : member(r, "optional", t9, "hint", "slots")))) ? await r.waiter.wait(t12) : t12)) ? t8 : "")), at = 74, t13))) ? await r.waiter.wait(t14) : t14)));
    out.write("</small>\n    <button type=\"submit\">Place order</button>\n  </form>\n</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[8,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[9,10,23,-1,0],[9,27,60,-1,0],[9,69,82,-1,0],[9,69,86,-1,0],[9,90,127,-1,0],[9,139,173,-1,0],[9,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, truthy, callAction, ready, partsOf, joinParts, shortText, htmlText, putEscaped, order } = runtime;
const locals_1 = [];
const action_3 = links.action("badge", "partials/availability.ptm@27", 1);
const text_5 = shortText("");
const action_6 = links.action("badge", "partials/availability.ptm@90", 4);
const action_8 = links.action("badge", "partials/availability.ptm@139", 5);
return (function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5;
  try {
    const data_2 = context.nearest;
    choice_0: {
      if (!truthy((at = 0, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
        const result_4 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 1, ready(callAction(r, action_3, context, t1, t2)));
        putEscaped(text_5, joinParts(partsOf(result_4, context)), htmlText);
        break choice_0;
      }
      if (((t4 = ready((at = 2, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = 5, at = 3, order(t4, t5)) < 0)) {
        const result_7 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 4, ready(callAction(r, action_6, context, t1, t2)));
        putEscaped(text_5, joinParts(partsOf(result_7, context)), htmlText);
        break choice_0;
      }
      const result_9 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 5, ready(callAction(r, action_8, context, t1, t2)));
      putEscaped(text_5, joinParts(partsOf(result_9, context)), htmlText);
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[9,10,23,-1,0],[9,27,60,-1,0],[9,69,82,-1,0],[9,69,86,-1,0],[9,90,127,-1,0],[9,139,173,-1,0],[9,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, truthy, callAction, partsOfAsync, joinParts, htmlText, order } = runtime;
const locals_1 = [];
const action_3 = links.action("badge", "partials/availability.ptm@27", 1);
const action_5 = links.action("badge", "partials/availability.ptm@90", 4);
const action_7 = links.action("badge", "partials/availability.ptm@139", 5);
return (async function (r, context, out, depth) {
  let at = 6, t1, t2, t3, t4, t5, t6, t7;
  try {
    const data_2 = context.nearest;
    choice_0: {
      if (!truthy((isThenable(t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
        const result_4 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 1, (isThenable(t3 = callAction(r, action_3, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_4, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_0;
      }
      if (((t6 = (isThenable(t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = 5, at = 3, order(t6, t7)) < 0)) {
        const result_6 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 4, (isThenable(t3 = callAction(r, action_5, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_6, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_0;
      }
      const result_8 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 5, (isThenable(t3 = callAction(r, action_7, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
      out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_8, context))))) ? await r.waiter.wait(t1) : t1)));
    }
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[10,49,61,-1,0],[10,88,101,-1,0],[10,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, styleValue, shortText, attribute, putEscaped, htmlText, putShort } = runtime;
const locals_0 = [];
const text_2 = shortText("<div class=\"picture\" style=\"background-color: ");
const text_3 = shortText("\" aria-hidden=\"true\">");
const text_4 = shortText("</div>\n");
return (function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, styleValue(((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4)), attribute);
    putEscaped(text_3, ((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4), htmlText);
    putShort(text_4);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":0,"sites":[[10,49,61,-1,0],[10,88,101,-1,0],[10,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, styleValue, attribute, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 2, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write("<div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.tint) !== undefined && t4 !== proto.tint && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t5))) ? await r.waiter.wait(t6) : t6))));
    out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.emoji) !== undefined && t4 !== proto.emoji && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":3,"sites":[[10,49,61,0,0],[10,88,101,0,0],[11,118,130,-1,0],[11,138,150,-1,0],[11,163,167,-1,0],[11,152,161,-1,0],[11,138,167,-1,0],[11,188,203,-1,0],[11,216,220,-1,0],[11,205,214,-1,0],[11,188,220,-1,0],[11,261,274,-1,0],[11,286,298,-1,0],[11,276,284,-1,0],[11,261,298,-1,0],[9,10,23,1,0],[9,27,60,1,0],[9,69,82,1,0],[9,69,86,1,0],[9,90,127,1,0],[9,139,173,1,0],[11,0,0,-1,0]],"chain":[[11,53,78,-1,0],[11,313,343,-1,0]], create(runtime, links) {
const { truthy, shortText, putShort, variable, proto, member, invalidText, INVALID, styleValue, attribute, putEscaped, htmlText, ready, helper, unwrapped, callAction, partsOf, joinParts, order } = runtime;
const text_0 = shortText("<article class=\"card\">\n");
const locals_1 = [];
const text_3 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_4 = shortText("\" aria-hidden=\"true\">");
const text_5 = shortText("</div>\n</header>\n");
const text_6 = shortText("    <h3><a href=\"/products/");
const highlight_7 = links.modifiers().get("highlight");
const text_8 = shortText("\">");
const text_9 = shortText("</a></h3>\n  <p>");
const text_10 = shortText("</p>\n\n");
const currency_11 = links.modifiers().get("currency");
const text_12 = shortText("  <footer>  <strong>");
const text_14 = shortText("</strong>\n");
const action_15 = links.action("badge", "partials/availability.ptm@27", 16);
const text_17 = shortText("");
const action_18 = links.action("badge", "partials/availability.ptm@90", 19);
const action_20 = links.action("badge", "partials/availability.ptm@139", 20);
const text_22 = shortText("</footer>\n");
const text_23 = shortText("</article>\n");
return (function (r, context, out, depth) {
  let at = 21, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_2 = context.nearest;
    putShort(text_0);
    if (truthy(true)) {
      putEscaped(text_3, styleValue(((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4)), attribute);
      putEscaped(text_4, ((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4), htmlText);
      putShort(text_5);
    }
    putEscaped(text_6, ((t4 = (at = 2, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4), attribute);
    putEscaped(text_8, (t8 = ((t4 = (at = 3, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t6 = unwrapped(ready(t4)), t7 = unwrapped(ready((at = 4, ((t5 = data_2.term) !== undefined && t5 !== proto.term && typeof t5 !== "function" ? t5 : variable(r, "required", context, "term", locals_1))))), at = 5, (highlight_7 ?? helper(r, "highlight", links.modifiers))(t6, t7)))), at = 6, t8), htmlText);
    putEscaped(text_9, (t8 = ((t4 = (at = 7, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t6 = unwrapped(ready(t4)), t7 = unwrapped(ready((at = 8, ((t5 = data_2.term) !== undefined && t5 !== proto.term && typeof t5 !== "function" ? t5 : variable(r, "required", context, "term", locals_1))))), at = 9, (highlight_7 ?? helper(r, "highlight", links.modifiers))(t6, t7)))), at = 10, t8), htmlText);
    putShort(text_10);
    if (truthy(true)) {
      putEscaped(text_12, (t8 = ((t4 = (at = 11, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_1)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t6 = ready(t4), t7 = ready((at = 12, ((t5 = data_2.currencyCode) !== undefined && t5 !== proto.currencyCode && typeof t5 !== "function" ? t5 : variable(r, "required", context, "currencyCode", locals_1)))), at = 13, currency_11(t6, t7))), at = 14, t8), htmlText);
      putShort(text_14);
      choice_13: {
        if (!truthy((at = 15, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
          const result_16 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 16, ready(callAction(r, action_15, context, t1, t2)));
          putEscaped(text_17, joinParts(partsOf(result_16, context)), htmlText);
          break choice_13;
        }
        if (((t4 = ready((at = 17, ((t3 = (t1 = ((t2 = data_2.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_1)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = 5, at = 18, order(t4, t5)) < 0)) {
          const result_19 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 19, ready(callAction(r, action_18, context, t1, t2)));
          putEscaped(text_17, joinParts(partsOf(result_19, context)), htmlText);
          break choice_13;
        }
        const result_21 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 20, ready(callAction(r, action_20, context, t1, t2)));
        putEscaped(text_17, joinParts(partsOf(result_21, context)), htmlText);
      }
      putShort(text_22);
    }
    putShort(text_23);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":false,"endsInText":true,"inlined":3,"sites":[[10,49,61,0,0],[10,88,101,0,0],[11,118,130,-1,0],[11,138,150,-1,0],[11,163,167,-1,0],[11,152,161,-1,0],[11,138,167,-1,0],[11,188,203,-1,0],[11,216,220,-1,0],[11,205,214,-1,0],[11,188,220,-1,0],[11,261,274,-1,0],[11,286,298,-1,0],[11,276,284,-1,0],[11,261,298,-1,0],[9,10,23,1,0],[9,27,60,1,0],[9,69,82,1,0],[9,69,86,1,0],[9,90,127,1,0],[9,139,173,1,0],[11,0,0,-1,0]],"chain":[[11,53,78,-1,0],[11,313,343,-1,0]], create(runtime, links) {
const { truthy, variable, proto, isThenable, member, invalidText, INVALID, styleValue, attribute, htmlText, helper, unwrapped, isRendering, callAction, partsOfAsync, joinParts, order } = runtime;
const locals_0 = [];
const highlight_2 = links.modifiers().get("highlight");
const currency_3 = links.modifiers().get("currency");
const action_5 = links.action("badge", "partials/availability.ptm@27", 16);
const action_7 = links.action("badge", "partials/availability.ptm@90", 19);
const action_9 = links.action("badge", "partials/availability.ptm@139", 20);
return (async function (r, context, out, depth) {
  let at = 21, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13;
  try {
    const data_1 = context.nearest;
    out.write("<article class=\"card\">\n");
    if (truthy(true)) {
      out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.tint) !== undefined && t4 !== proto.tint && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t5))) ? await r.waiter.wait(t6) : t6))));
      out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.emoji) !== undefined && t4 !== proto.emoji && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("</div>\n</header>\n");
    }
    out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.slug) !== undefined && t4 !== proto.slug && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("\">");out.write(htmlText((isThenable(t13 = r.waiter.throughout((t12 = ((t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t11 = (t9 = unwrapped((isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6)), t10 = unwrapped((isThenable(t8 = (at = 4, ((t7 = data_1.term) !== undefined && t7 !== proto.term && typeof t7 !== "function" ? t7 : variable(r, "required", context, "term", locals_0)))) ? await r.waiter.wait(t8) : t8)), at = 5, (highlight_2 ?? helper(r, "highlight", links.modifiers))(t9, t10))) ? await t11 : r.waiter.watch(t11))), at = 6, t12))) ? await r.waiter.wait(t13) : t13)));
    out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t13 = r.waiter.throughout((t12 = ((t5 = (at = 7, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t11 = (t9 = unwrapped((isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6)), t10 = unwrapped((isThenable(t8 = (at = 8, ((t7 = data_1.term) !== undefined && t7 !== proto.term && typeof t7 !== "function" ? t7 : variable(r, "required", context, "term", locals_0)))) ? await r.waiter.wait(t8) : t8)), at = 9, (highlight_2 ?? helper(r, "highlight", links.modifiers))(t9, t10))) ? await t11 : r.waiter.watch(t11))), at = 10, t12))) ? await r.waiter.wait(t13) : t13)));
    out.write("</p>\n\n");
    if (truthy(true)) {
      out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t12 = r.waiter.throughout((t11 = ((t5 = (at = 11, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t9 = (isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6), t10 = (isThenable(t8 = (at = 12, ((t7 = data_1.currencyCode) !== undefined && t7 !== proto.currencyCode && typeof t7 !== "function" ? t7 : variable(r, "required", context, "currencyCode", locals_0)))) ? await r.waiter.wait(t8) : t8), at = 13, currency_3(t9, t10))), at = 14, t11))) ? await r.waiter.wait(t12) : t12)));
      out.write("</strong>\n");
      choice_4: {
        if (!truthy((isThenable(t5 = (at = 15, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
          const result_6 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 16, (isThenable(t3 = callAction(r, action_5, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
          out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_6, context))))) ? await r.waiter.wait(t1) : t1)));
          break choice_4;
        }
        if (((t6 = (isThenable(t5 = (at = 17, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = 5, at = 18, order(t6, t7)) < 0)) {
          const result_8 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 19, (isThenable(t3 = callAction(r, action_7, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
          out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_8, context))))) ? await r.waiter.wait(t1) : t1)));
          break choice_4;
        }
        const result_10 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 20, (isThenable(t3 = callAction(r, action_9, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_10, context))))) ? await r.waiter.wait(t1) : t1)));
      }
      out.write("</footer>\n");
    }
    out.write("</article>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":6,"sites":[[12,44,56,-1,0],[5,180,188,0,0],[12,127,142,-1,0],[12,356,368,-1,0],[12,395,410,-1,0],[12,473,486,-1,0],[12,517,529,-1,0],[12,579,592,-1,0],[12,594,599,-1,0],[12,579,621,-1,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[12,686,696,-1,0],[12,785,797,-1,0],[10,49,61,1,0],[10,88,101,1,0],[12,917,933,-1,0],[12,941,957,-1,0],[12,976,988,-1,0],[12,1007,1022,-1,0],[12,1069,1082,-1,0],[12,1094,1106,-1,0],[12,1084,1092,-1,0],[12,1069,1106,-1,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[12,1213,1228,-1,0],[12,1213,1228,-1,0],[12,1261,1266,-1,0],[12,1281,1286,-1,0],[12,1340,1353,-1,0],[12,1383,1395,-1,0],[12,1496,1512,-1,0],[12,1566,1573,-1,0],[12,1566,1573,-1,0],[12,1629,1634,-1,0],[10,49,61,4,0],[10,88,101,4,0],[11,118,130,3,0],[11,138,150,3,0],[11,163,167,3,0],[11,152,161,3,0],[11,138,167,3,0],[11,188,203,3,0],[11,216,220,3,0],[11,205,214,3,0],[11,188,220,3,0],[11,261,274,3,0],[11,286,298,3,0],[11,276,284,3,0],[11,261,298,3,0],[9,10,23,5,0],[9,27,60,5,0],[9,69,82,5,0],[9,69,86,5,0],[9,90,127,5,0],[9,139,173,5,0],[12,0,0,-1,0]],"chain":[[12,0,22,-1,0],[12,849,881,-1,0],[12,1125,1162,-1,0],[12,1581,1645,-1,0],[11,53,78,3,0],[11,313,343,3,0]], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, putShort, jsonValue, putString, ready, scriptString, htmlText, equal, truthy, styleValue, urlQuery, callAction, partsOf, joinParts, order, startLoop, unpack, invoke, helper, unwrapped } = runtime;
const locals_0 = [];
const text_2 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>");
const text_3 = shortText("");
const text_4 = shortText(" · ");
const text_5 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n<meta name=\"description\" content=\"");
const text_6 = shortText("\">\n<script type=\"application/ld+json\">\n  {\n    \"@context\": \"https://schema.org\",\n    \"@type\": \"Product\",\n    \"name\": ");
const text_7 = shortText(",\n    \"description\": ");
const text_8 = shortText(",\n    \"offers\": {\n      \"@type\": \"Offer\",\n      \"price\": ");
const text_9 = shortText(",\n      \"priceCurrency\": ");
const yesno_10 = links.modifiers().get("yesno");
const text_11 = shortText(",\n      \"availability\": \"https://schema.org/");
const text_12 = longText("\"\n    }\n  }\n</script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const text_13 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_14 = shortText(" aria-current=\"page\"");
const text_15 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_16 = shortText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
const text_17 = shortText("<p class=\"notice good\" role=\"status\">Thank you! A real shop would be packing your ");
const text_18 = shortText(" now.</p>\n");
const text_19 = shortText("\n<section class=\"product\">\n<div class=\"picture\" style=\"background-color: ");
const text_20 = shortText("\" aria-hidden=\"true\">");
const text_21 = shortText("</div>\n  <div>\n    <a href=\"/?category=");
const text_22 = shortText("\">");
const text_23 = shortText("</a>\n    <h1>");
const text_24 = shortText("</h1>\n    <p>");
const currency_25 = links.modifiers().get("currency");
const text_26 = shortText("</p>\n    <p class=\"offer\">\n      <strong>");
const text_28 = shortText("</strong>\n");
const action_29 = links.action("badge", "partials/availability.ptm@27", 28);
const action_31 = links.action("badge", "partials/availability.ptm@90", 31);
const action_33 = links.action("badge", "partials/availability.ptm@139", 32);
const text_36 = shortText("    </p>\n    <table>\n");
const text_40 = shortText("      <tr><th scope=\"row\">");
const text_41 = shortText("</th><td>");
const text_42 = shortText("</td></tr>\n");
const text_43 = shortText("    </table>\n");
const text_44 = shortText("    <a href=\"/products/");
const text_45 = shortText("/order\" role=\"button\">Order now</a>\n");
const text_46 = shortText("  </div>\n</section>\n\n<section>\n  <h2>More in ");
const text_48 = shortText("</h2>\n  <div class=\"products\">\n");
const text_52 = shortText("<article class=\"card\">\n");
const text_53 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_54 = shortText("</div>\n</header>\n");
const text_55 = shortText("    <h3><a href=\"/products/");
const highlight_56 = links.modifiers().get("highlight");
const text_57 = shortText("</a></h3>\n  <p>");
const text_58 = shortText("</p>\n\n");
const locals_59 = ["product","term","forloop","other"];
const text_60 = shortText("  <footer>  <strong>");
const action_62 = links.action("badge", "partials/availability.ptm@27", 59);
const action_64 = links.action("badge", "partials/availability.ptm@90", 62);
const action_66 = links.action("badge", "partials/availability.ptm@139", 63);
const text_68 = shortText("</footer>\n");
const text_69 = shortText("</article>\n");
const text_70 = longText("  </div>\n</section>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 64, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    putLong(text_2);putEscaped(text_3, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), attribute);
    putEscaped(text_4, ((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_5);putEscaped(text_3, ((t4 = (at = 2, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4), attribute);
    putShort(text_6);putString(jsonValue(((t4 = (at = 3, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4)));
    putShort(text_7);putString(jsonValue(((t4 = (at = 4, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4)));
    putShort(text_8);putString(jsonValue(((t4 = (at = 5, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : t4)));
    putShort(text_9);putString(jsonValue(((t2 = (at = 6, ((t1 = data_1.currencyCode) !== undefined && t1 !== proto.currencyCode && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currencyCode", locals_0)))) === INVALID ? invalidText(r, "currencyCode") : t2)));
    putShort(text_11);putString(scriptString((t6 = (t4 = ready((at = 7, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = "InStock,OutOfStock", at = 8, yesno_10(t4, t5)), at = 9, t6)));
    putLong(text_12);putEscaped(text_3, ((t2 = (at = 10, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_13);
    if (((t2 = ready((at = 11, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/", at = 12, equal(t2, t3)))) {
      putShort(text_14);
    }
    putShort(text_15);
    if (((t2 = ready((at = 13, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))), t3 = "/stock", at = 14, equal(t2, t3)))) {
      putShort(text_14);
    }
    putShort(text_16);
    if (truthy((at = 15, ((t1 = data_1.wasOrdered) !== undefined && t1 !== proto.wasOrdered && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "wasOrdered", locals_0))))) {
      putEscaped(text_17, ((t4 = (at = 16, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
      putShort(text_18);
    }
    putEscaped(text_19, styleValue(((t4 = (at = 17, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4)), attribute);
    putEscaped(text_20, ((t4 = (at = 18, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4), htmlText);
    putEscaped(text_21, urlQuery(((t4 = (at = 19, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4)), attribute);
    putEscaped(text_22, ((t4 = (at = 20, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4), htmlText);
    putEscaped(text_23, ((t4 = (at = 21, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
    putEscaped(text_24, ((t4 = (at = 22, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4), htmlText);
    putEscaped(text_26, (t8 = ((t4 = (at = 23, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t6 = ready(t4), t7 = ready((at = 24, ((t5 = data_1.currencyCode) !== undefined && t5 !== proto.currencyCode && typeof t5 !== "function" ? t5 : variable(r, "required", context, "currencyCode", locals_0)))), at = 25, currency_25(t6, t7))), at = 26, t8), htmlText);
    putShort(text_28);
    choice_27: {
      if (!truthy((at = 27, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
        const result_30 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 28, ready(callAction(r, action_29, context, t1, t2)));
        putEscaped(text_3, joinParts(partsOf(result_30, context)), htmlText);
        break choice_27;
      }
      if (((t4 = ready((at = 29, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = 5, at = 30, order(t4, t5)) < 0)) {
        const result_32 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 31, ready(callAction(r, action_31, context, t1, t2)));
        putEscaped(text_3, joinParts(partsOf(result_32, context)), htmlText);
        break choice_27;
      }
      const result_34 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 32, ready(callAction(r, action_33, context, t1, t2)));
      putEscaped(text_3, joinParts(partsOf(result_34, context)), htmlText);
    }
    putShort(text_36);
    const loop_35 = (t1 = (at = 34, ((t4 = (t2 = ((t3 = data_1.product) !== undefined && t3 !== proto.product && typeof t3 !== "function" ? t3 : variable(r, "required", context, "product", locals_0)))?.details) !== undefined && t4 !== proto.details && typeof t4 !== "function" ? t4 : member(r, "required", t2, "details", "product"))), at = 33, startLoop(r, t1, true));
    try {
      while ((at = 33, loop_35.next())) {
        const items_37 = unpack(loop_35.value, 2);
        let label_38 = items_37[0];
        let value_39 = items_37[1];
        putEscaped(text_40, ((t1 = (at = 35, (typeof label_38 === "function" ? invoke(r, "printed", label_38, "label") : label_38))) === INVALID ? invalidText(r, "label") : t1), htmlText);
        putEscaped(text_41, ((t1 = (at = 36, (typeof value_39 === "function" ? invoke(r, "printed", value_39, "value") : value_39))) === INVALID ? invalidText(r, "value") : t1), htmlText);
        putShort(text_42);
      }
    }
    finally {
      loop_35.close();
    }
    putShort(text_43);
    if (truthy((at = 37, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
      putEscaped(text_44, ((t4 = (at = 38, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4), attribute);
      putShort(text_45);
    }
    putEscaped(text_46, ((t4 = (at = 39, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4), htmlText);
    putShort(text_48);
    const loop_47 = (t1 = (at = 41, ((t2 = data_1.related) !== undefined && t2 !== proto.related && typeof t2 !== "function" ? t2 : variable(r, "required", context, "related", locals_0))), at = 40, startLoop(r, t1, false));
    try {
      while ((at = 40, loop_47.next())) {
        let other_49 = loop_47.value;
        let product_50 = ready((at = 42, (typeof other_49 === "function" ? invoke(r, "required", other_49, "other") : other_49)));
        let term_51 = ready("");
        putShort(text_52);
        if (truthy(true)) {
          putEscaped(text_53, styleValue(((t3 = (at = 43, ((t2 = (t1 = product_50)?.tint) !== undefined && t2 !== proto.tint && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t3)), attribute);
          putEscaped(text_20, ((t3 = (at = 44, ((t2 = (t1 = product_50)?.emoji) !== undefined && t2 !== proto.emoji && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t3), htmlText);
          putShort(text_54);
        }
        putEscaped(text_55, ((t3 = (at = 45, ((t2 = (t1 = product_50)?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
        putEscaped(text_22, (t6 = ((t3 = (at = 46, ((t2 = (t1 = product_50)?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 47, term_51))), at = 48, (highlight_56 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 49, t6), htmlText);
        putEscaped(text_57, (t6 = ((t3 = (at = 50, ((t2 = (t1 = product_50)?.summary) !== undefined && t2 !== proto.summary && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 51, term_51))), at = 52, (highlight_56 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 53, t6), htmlText);
        putShort(text_58);
        if (truthy(true)) {
          putEscaped(text_60, (t7 = ((t3 = (at = 54, ((t2 = (t1 = product_50)?.price) !== undefined && t2 !== proto.price && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t5 = ready(t3), t6 = ready((at = 55, ((t4 = data_1.currencyCode) !== undefined && t4 !== proto.currencyCode && typeof t4 !== "function" ? t4 : variable(r, "required", context, "currencyCode", locals_59)))), at = 56, currency_25(t5, t6))), at = 57, t7), htmlText);
          putShort(text_28);
          choice_61: {
            if (!truthy((at = 58, ((t2 = (t1 = product_50)?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product"))))) {
              const result_63 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 59, ready(callAction(r, action_62, context, t1, t2)));
              putEscaped(text_3, joinParts(partsOf(result_63, context)), htmlText);
              break choice_61;
            }
            if (((t3 = ready((at = 60, ((t2 = (t1 = product_50)?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product")))), t4 = 5, at = 61, order(t3, t4)) < 0)) {
              const result_65 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 62, ready(callAction(r, action_64, context, t1, t2)));
              putEscaped(text_3, joinParts(partsOf(result_65, context)), htmlText);
              break choice_61;
            }
            const result_67 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 63, ready(callAction(r, action_66, context, t1, t2)));
            putEscaped(text_3, joinParts(partsOf(result_67, context)), htmlText);
          }
          putShort(text_68);
        }
        putShort(text_69);
      }
    }
    finally {
      loop_47.close();
    }
    putLong(text_70);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[12,44,56,-1,0],[12,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, htmlText, putEscaped } = runtime;
const locals_0 = [];
const text_2 = shortText("");
return (function (r, context, out, depth) {
  let at = 1, t1, t2, t3, t4;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[12,127,142,-1,0],[12,356,368,-1,0],[12,395,410,-1,0],[12,473,486,-1,0],[12,517,529,-1,0],[12,579,592,-1,0],[12,594,599,-1,0],[12,579,621,-1,0],[12,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, member, invalidText, INVALID, shortText, attribute, putEscaped, putShort, jsonValue, putString, ready, scriptString } = runtime;
const locals_0 = [];
const text_2 = shortText("<meta name=\"description\" content=\"");
const text_3 = shortText("\">\n<script type=\"application/ld+json\">\n  {\n    \"@context\": \"https://schema.org\",\n    \"@type\": \"Product\",\n    \"name\": ");
const text_4 = shortText(",\n    \"description\": ");
const text_5 = shortText(",\n    \"offers\": {\n      \"@type\": \"Offer\",\n      \"price\": ");
const text_6 = shortText(",\n      \"priceCurrency\": ");
const yesno_7 = links.modifiers().get("yesno");
const text_8 = shortText(",\n      \"availability\": \"https://schema.org/");
const text_9 = shortText("\"\n    }\n  }\n</script>\n");
return (function (r, context, out, depth) {
  let at = 8, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    putEscaped(text_2, ((t4 = (at = 0, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4), attribute);
    putShort(text_3);putString(jsonValue(((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4)));
    putShort(text_4);putString(jsonValue(((t4 = (at = 2, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4)));
    putShort(text_5);putString(jsonValue(((t4 = (at = 3, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : t4)));
    putShort(text_6);putString(jsonValue(((t2 = (at = 4, ((t1 = data_1.currencyCode) !== undefined && t1 !== proto.currencyCode && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currencyCode", locals_0)))) === INVALID ? invalidText(r, "currencyCode") : t2)));
    putShort(text_8);putString(scriptString((t6 = (t4 = ready((at = 5, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = "InStock,OutOfStock", at = 6, yesno_7(t4, t5)), at = 7, t6)));
    putShort(text_9);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":6,"sites":[[12,686,696,-1,0],[12,785,797,-1,0],[10,49,61,0,0],[10,88,101,0,0],[12,917,933,-1,0],[12,941,957,-1,0],[12,976,988,-1,0],[12,1007,1022,-1,0],[12,1069,1082,-1,0],[12,1094,1106,-1,0],[12,1084,1092,-1,0],[12,1069,1106,-1,0],[9,10,23,1,0],[9,27,60,1,0],[9,69,82,1,0],[9,69,86,1,0],[9,90,127,1,0],[9,139,173,1,0],[12,1213,1228,-1,0],[12,1213,1228,-1,0],[12,1261,1266,-1,0],[12,1281,1286,-1,0],[12,1340,1353,-1,0],[12,1383,1395,-1,0],[12,1496,1512,-1,0],[12,1566,1573,-1,0],[12,1566,1573,-1,0],[12,1629,1634,-1,0],[10,49,61,3,0],[10,88,101,3,0],[11,118,130,2,0],[11,138,150,2,0],[11,163,167,2,0],[11,152,161,2,0],[11,138,167,2,0],[11,188,203,2,0],[11,216,220,2,0],[11,205,214,2,0],[11,188,220,2,0],[11,261,274,2,0],[11,286,298,2,0],[11,276,284,2,0],[11,261,298,2,0],[9,10,23,4,0],[9,27,60,4,0],[9,69,82,4,0],[9,69,86,4,0],[9,90,127,4,0],[9,139,173,4,0],[12,0,0,-1,0]],"chain":[[12,849,881,-1,0],[12,1125,1162,-1,0],[12,1581,1645,-1,0],[11,53,78,2,0],[11,313,343,2,0]], create(runtime, links) {
const { variable, proto, truthy, member, invalidText, INVALID, shortText, htmlText, putEscaped, putShort, styleValue, attribute, urlQuery, ready, callAction, partsOf, joinParts, order, startLoop, unpack, invoke, helper, unwrapped } = runtime;
const locals_0 = [];
const text_2 = shortText("<p class=\"notice good\" role=\"status\">Thank you! A real shop would be packing your ");
const text_3 = shortText(" now.</p>\n");
const text_4 = shortText("\n<section class=\"product\">\n<div class=\"picture\" style=\"background-color: ");
const text_5 = shortText("\" aria-hidden=\"true\">");
const text_6 = shortText("</div>\n  <div>\n    <a href=\"/?category=");
const text_7 = shortText("\">");
const text_8 = shortText("</a>\n    <h1>");
const text_9 = shortText("</h1>\n    <p>");
const currency_10 = links.modifiers().get("currency");
const text_11 = shortText("</p>\n    <p class=\"offer\">\n      <strong>");
const text_13 = shortText("</strong>\n");
const action_14 = links.action("badge", "partials/availability.ptm@27", 13);
const text_16 = shortText("");
const action_17 = links.action("badge", "partials/availability.ptm@90", 16);
const action_19 = links.action("badge", "partials/availability.ptm@139", 17);
const text_22 = shortText("    </p>\n    <table>\n");
const text_26 = shortText("      <tr><th scope=\"row\">");
const text_27 = shortText("</th><td>");
const text_28 = shortText("</td></tr>\n");
const text_29 = shortText("    </table>\n");
const text_30 = shortText("    <a href=\"/products/");
const text_31 = shortText("/order\" role=\"button\">Order now</a>\n");
const text_32 = shortText("  </div>\n</section>\n\n<section>\n  <h2>More in ");
const text_34 = shortText("</h2>\n  <div class=\"products\">\n");
const text_38 = shortText("<article class=\"card\">\n");
const text_39 = shortText("  <header><div class=\"picture\" style=\"background-color: ");
const text_40 = shortText("</div>\n</header>\n");
const text_41 = shortText("    <h3><a href=\"/products/");
const highlight_42 = links.modifiers().get("highlight");
const text_43 = shortText("</a></h3>\n  <p>");
const text_44 = shortText("</p>\n\n");
const locals_45 = ["product","term","forloop","other"];
const text_46 = shortText("  <footer>  <strong>");
const action_48 = links.action("badge", "partials/availability.ptm@27", 44);
const action_50 = links.action("badge", "partials/availability.ptm@90", 47);
const action_52 = links.action("badge", "partials/availability.ptm@139", 48);
const text_54 = shortText("</footer>\n");
const text_55 = shortText("</article>\n");
const text_56 = shortText("  </div>\n</section>\n");
return (function (r, context, out, depth) {
  let at = 49, t1, t2, t3, t4, t5, t6, t7, t8;
  try {
    const data_1 = context.nearest;
    if (truthy((at = 0, ((t1 = data_1.wasOrdered) !== undefined && t1 !== proto.wasOrdered && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "wasOrdered", locals_0))))) {
      putEscaped(text_2, ((t4 = (at = 1, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
      putShort(text_3);
    }
    putEscaped(text_4, styleValue(((t4 = (at = 2, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4)), attribute);
    putEscaped(text_5, ((t4 = (at = 3, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4), htmlText);
    putEscaped(text_6, urlQuery(((t4 = (at = 4, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4)), attribute);
    putEscaped(text_7, ((t4 = (at = 5, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4), htmlText);
    putEscaped(text_8, ((t4 = (at = 6, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4), htmlText);
    putEscaped(text_9, ((t4 = (at = 7, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t4), htmlText);
    putEscaped(text_11, (t8 = ((t4 = (at = 8, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t6 = ready(t4), t7 = ready((at = 9, ((t5 = data_1.currencyCode) !== undefined && t5 !== proto.currencyCode && typeof t5 !== "function" ? t5 : variable(r, "required", context, "currencyCode", locals_0)))), at = 10, currency_10(t6, t7))), at = 11, t8), htmlText);
    putShort(text_13);
    choice_12: {
      if (!truthy((at = 12, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
        const result_15 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 13, ready(callAction(r, action_14, context, t1, t2)));
        putEscaped(text_16, joinParts(partsOf(result_15, context)), htmlText);
        break choice_12;
      }
      if (((t4 = ready((at = 14, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))), t5 = 5, at = 15, order(t4, t5)) < 0)) {
        const result_18 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 16, ready(callAction(r, action_17, context, t1, t2)));
        putEscaped(text_16, joinParts(partsOf(result_18, context)), htmlText);
        break choice_12;
      }
      const result_20 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 17, ready(callAction(r, action_19, context, t1, t2)));
      putEscaped(text_16, joinParts(partsOf(result_20, context)), htmlText);
    }
    putShort(text_22);
    const loop_21 = (t1 = (at = 19, ((t4 = (t2 = ((t3 = data_1.product) !== undefined && t3 !== proto.product && typeof t3 !== "function" ? t3 : variable(r, "required", context, "product", locals_0)))?.details) !== undefined && t4 !== proto.details && typeof t4 !== "function" ? t4 : member(r, "required", t2, "details", "product"))), at = 18, startLoop(r, t1, true));
    try {
      while ((at = 18, loop_21.next())) {
        const items_23 = unpack(loop_21.value, 2);
        let label_24 = items_23[0];
        let value_25 = items_23[1];
        putEscaped(text_26, ((t1 = (at = 20, (typeof label_24 === "function" ? invoke(r, "printed", label_24, "label") : label_24))) === INVALID ? invalidText(r, "label") : t1), htmlText);
        putEscaped(text_27, ((t1 = (at = 21, (typeof value_25 === "function" ? invoke(r, "printed", value_25, "value") : value_25))) === INVALID ? invalidText(r, "value") : t1), htmlText);
        putShort(text_28);
      }
    }
    finally {
      loop_21.close();
    }
    putShort(text_29);
    if (truthy((at = 22, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0)))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product"))))) {
      putEscaped(text_30, ((t4 = (at = 23, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4), attribute);
      putShort(text_31);
    }
    putEscaped(text_32, ((t4 = (at = 24, ((t3 = (t1 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0)))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t4), htmlText);
    putShort(text_34);
    const loop_33 = (t1 = (at = 26, ((t2 = data_1.related) !== undefined && t2 !== proto.related && typeof t2 !== "function" ? t2 : variable(r, "required", context, "related", locals_0))), at = 25, startLoop(r, t1, false));
    try {
      while ((at = 25, loop_33.next())) {
        let other_35 = loop_33.value;
        let product_36 = ready((at = 27, (typeof other_35 === "function" ? invoke(r, "required", other_35, "other") : other_35)));
        let term_37 = ready("");
        putShort(text_38);
        if (truthy(true)) {
          putEscaped(text_39, styleValue(((t3 = (at = 28, ((t2 = (t1 = product_36)?.tint) !== undefined && t2 !== proto.tint && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t3)), attribute);
          putEscaped(text_5, ((t3 = (at = 29, ((t2 = (t1 = product_36)?.emoji) !== undefined && t2 !== proto.emoji && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t3), htmlText);
          putShort(text_40);
        }
        putEscaped(text_41, ((t3 = (at = 30, ((t2 = (t1 = product_36)?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
        putEscaped(text_7, (t6 = ((t3 = (at = 31, ((t2 = (t1 = product_36)?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 32, term_37))), at = 33, (highlight_42 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 34, t6), htmlText);
        putEscaped(text_43, (t6 = ((t3 = (at = 35, ((t2 = (t1 = product_36)?.summary) !== undefined && t2 !== proto.summary && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : ready((t4 = unwrapped(ready(t3)), t5 = unwrapped(ready((at = 36, term_37))), at = 37, (highlight_42 ?? helper(r, "highlight", links.modifiers))(t4, t5)))), at = 38, t6), htmlText);
        putShort(text_44);
        if (truthy(true)) {
          putEscaped(text_46, (t7 = ((t3 = (at = 39, ((t2 = (t1 = product_36)?.price) !== undefined && t2 !== proto.price && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t5 = ready(t3), t6 = ready((at = 40, ((t4 = data_1.currencyCode) !== undefined && t4 !== proto.currencyCode && typeof t4 !== "function" ? t4 : variable(r, "required", context, "currencyCode", locals_45)))), at = 41, currency_10(t5, t6))), at = 42, t7), htmlText);
          putShort(text_13);
          choice_47: {
            if (!truthy((at = 43, ((t2 = (t1 = product_36)?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product"))))) {
              const result_49 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 44, ready(callAction(r, action_48, context, t1, t2)));
              putEscaped(text_16, joinParts(partsOf(result_49, context)), htmlText);
              break choice_47;
            }
            if (((t3 = ready((at = 45, ((t2 = (t1 = product_36)?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "optional", t1, "stock", "product")))), t4 = 5, at = 46, order(t3, t4)) < 0)) {
              const result_51 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 47, ready(callAction(r, action_50, context, t1, t2)));
              putEscaped(text_16, joinParts(partsOf(result_51, context)), htmlText);
              break choice_47;
            }
            const result_53 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 48, ready(callAction(r, action_52, context, t1, t2)));
            putEscaped(text_16, joinParts(partsOf(result_53, context)), htmlText);
          }
          putShort(text_54);
        }
        putShort(text_55);
      }
    }
    finally {
      loop_33.close();
    }
    putShort(text_56);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":6,"sites":[[12,44,56,-1,0],[5,180,188,0,0],[12,127,142,-1,0],[12,356,368,-1,0],[12,395,410,-1,0],[12,473,486,-1,0],[12,517,529,-1,0],[12,579,592,-1,0],[12,594,599,-1,0],[12,579,621,-1,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[12,686,696,-1,0],[12,785,797,-1,0],[10,49,61,1,0],[10,88,101,1,0],[12,917,933,-1,0],[12,941,957,-1,0],[12,976,988,-1,0],[12,1007,1022,-1,0],[12,1069,1082,-1,0],[12,1094,1106,-1,0],[12,1084,1092,-1,0],[12,1069,1106,-1,0],[9,10,23,2,0],[9,27,60,2,0],[9,69,82,2,0],[9,69,86,2,0],[9,90,127,2,0],[9,139,173,2,0],[12,1213,1228,-1,0],[12,1213,1228,-1,0],[12,1261,1266,-1,0],[12,1281,1286,-1,0],[12,1340,1353,-1,0],[12,1383,1395,-1,0],[12,1496,1512,-1,0],[12,1566,1573,-1,0],[12,1566,1573,-1,0],[12,1629,1634,-1,0],[10,49,61,4,0],[10,88,101,4,0],[11,118,130,3,0],[11,138,150,3,0],[11,163,167,3,0],[11,152,161,3,0],[11,138,167,3,0],[11,188,203,3,0],[11,216,220,3,0],[11,205,214,3,0],[11,188,220,3,0],[11,261,274,3,0],[11,286,298,3,0],[11,276,284,3,0],[11,261,298,3,0],[9,10,23,5,0],[9,27,60,5,0],[9,69,82,5,0],[9,69,86,5,0],[9,90,127,5,0],[9,139,173,5,0],[12,0,0,-1,0]],"chain":[[12,0,22,-1,0],[12,849,881,-1,0],[12,1125,1162,-1,0],[12,1581,1645,-1,0],[11,53,78,3,0],[11,313,343,3,0]], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, attribute, jsonValue, scriptString, htmlText, equal, truthy, styleValue, urlQuery, callAction, partsOfAsync, joinParts, order, startLoop, unpack, invoke, isRendering, helper, unwrapped } = runtime;
const locals_0 = [];
const yesno_2 = links.modifiers().get("yesno");
const currency_3 = links.modifiers().get("currency");
const action_5 = links.action("badge", "partials/availability.ptm@27", 28);
const action_7 = links.action("badge", "partials/availability.ptm@90", 31);
const action_9 = links.action("badge", "partials/availability.ptm@139", 32);
const highlight_19 = links.modifiers().get("highlight");
const locals_20 = ["product","term","forloop","other"];
const action_22 = links.action("badge", "partials/availability.ptm@27", 59);
const action_24 = links.action("badge", "partials/availability.ptm@90", 62);
const action_26 = links.action("badge", "partials/availability.ptm@139", 63);
return (async function (r, context, out, depth) {
  let at = 64, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12;
  try {
    const data_1 = context.nearest;
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(" · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n<meta name=\"description\" content=\"");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("\">\n<script type=\"application/ld+json\">\n  {\n    \"@context\": \"https://schema.org\",\n    \"@type\": \"Product\",\n    \"name\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n    \"description\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 4, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n    \"offers\": {\n      \"@type\": \"Offer\",\n      \"price\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 5, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n      \"priceCurrency\": ");out.write(jsonValue((isThenable(t3 = r.waiter.throughout(((t2 = (at = 6, ((t1 = data_1.currencyCode) !== undefined && t1 !== proto.currencyCode && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currencyCode", locals_0)))) === INVALID ? invalidText(r, "currencyCode") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write(",\n      \"availability\": \"https://schema.org/");out.write(scriptString((isThenable(t9 = r.waiter.throughout((t8 = (t6 = (isThenable(t5 = (at = 7, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = "InStock,OutOfStock", at = 8, yesno_2(t6, t7)), at = 9, t8))) ? await r.waiter.wait(t9) : t9)));
    out.write("\"\n    }\n  }\n</script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 10, ((t1 = data_1.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_0)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 11, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 12, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 13, ((t1 = data_1.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_0)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 14, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n");
    if (truthy((isThenable(t2 = (at = 15, ((t1 = data_1.wasOrdered) !== undefined && t1 !== proto.wasOrdered && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "wasOrdered", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("<p class=\"notice good\" role=\"status\">Thank you! A real shop would be packing your ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 16, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" now.</p>\n");
    }
    out.write("\n<section class=\"product\">\n<div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 17, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.tint) !== undefined && t4 !== proto.tint && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t5))) ? await r.waiter.wait(t6) : t6))));
    out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 18, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.emoji) !== undefined && t4 !== proto.emoji && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</div>\n  <div>\n    <a href=\"/?category=");out.write(attribute(urlQuery((isThenable(t6 = r.waiter.throughout(((t5 = (at = 19, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6))));
    out.write("\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 20, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</a>\n    <h1>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 21, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h1>\n    <p>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 22, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</p>\n    <p class=\"offer\">\n      <strong>");out.write(htmlText((isThenable(t12 = r.waiter.throughout((t11 = ((t5 = (at = 23, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t9 = (isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6), t10 = (isThenable(t8 = (at = 24, ((t7 = data_1.currencyCode) !== undefined && t7 !== proto.currencyCode && typeof t7 !== "function" ? t7 : variable(r, "required", context, "currencyCode", locals_0)))) ? await r.waiter.wait(t8) : t8), at = 25, currency_3(t9, t10))), at = 26, t11))) ? await r.waiter.wait(t12) : t12)));
    out.write("</strong>\n");
    choice_4: {
      if (!truthy((isThenable(t5 = (at = 27, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
        const result_6 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 28, (isThenable(t3 = callAction(r, action_5, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_6, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_4;
      }
      if (((t6 = (isThenable(t5 = (at = 29, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = 5, at = 30, order(t6, t7)) < 0)) {
        const result_8 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 31, (isThenable(t3 = callAction(r, action_7, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_8, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_4;
      }
      const result_10 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 32, (isThenable(t3 = callAction(r, action_9, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
      out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_10, context))))) ? await r.waiter.wait(t1) : t1)));
    }
    out.write("    </p>\n    <table>\n");
    const loop_11 = (t1 = (isThenable(t6 = (at = 34, ((t5 = (t2 = (isThenable(t4 = ((t3 = data_1.product) !== undefined && t3 !== proto.product && typeof t3 !== "function" ? t3 : variable(r, "required", context, "product", locals_0))) ? await r.waiter.wait(t4) : t4))?.details) !== undefined && t5 !== proto.details && typeof t5 !== "function" ? t5 : member(r, "required", t2, "details", "product")))) ? await r.waiter.wait(t6) : t6), at = 33, startLoop(r, t1, true));
    try {
      while ((at = 33, (isThenable(t1 = loop_11.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        const items_12 = unpack((isThenable(t1 = loop_11.value) ? await r.waiter.wait(t1) : t1), 2);
        let label_13 = items_12[0];
        let value_14 = items_12[1];
        out.write("      <tr><th scope=\"row\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 35, (typeof label_13 === "function" ? invoke(r, "printed", label_13, "label") : label_13))) === INVALID ? invalidText(r, "label") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</th><td>");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 36, (typeof value_14 === "function" ? invoke(r, "printed", value_14, "value") : value_14))) === INVALID ? invalidText(r, "value") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</td></tr>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_11.close()) ? await (t1) : t1);
    }
    out.write("    </table>\n");
    if (truthy((isThenable(t5 = (at = 37, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
      out.write("    <a href=\"/products/");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 38, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.slug) !== undefined && t4 !== proto.slug && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("/order\" role=\"button\">Order now</a>\n");
    }
    out.write("  </div>\n</section>\n\n<section>\n  <h2>More in ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 39, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h2>\n  <div class=\"products\">\n");
    const loop_15 = (t1 = (isThenable(t3 = (at = 41, ((t2 = data_1.related) !== undefined && t2 !== proto.related && typeof t2 !== "function" ? t2 : variable(r, "required", context, "related", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 40, startLoop(r, t1, false));
    try {
      while ((at = 40, (isThenable(t1 = loop_15.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let other_16 = loop_15.value;
        let product_17 = (isRendering(t1 = (at = 42, (typeof other_16 === "function" ? invoke(r, "required", other_16, "other") : other_16))) ? await t1 : r.waiter.watch(t1));
        let term_18 = (isRendering(t2 = "") ? await t2 : r.waiter.watch(t2));
        out.write("<article class=\"card\">\n");
        if (truthy(true)) {
          out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t5 = r.waiter.throughout(((t4 = (at = 43, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4))) ? await r.waiter.wait(t5) : t5))));
          out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 44, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("</div>\n</header>\n");
        }
        out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 45, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
        out.write("\">");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 46, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 47, term_18)) ? await r.waiter.wait(t6) : t6)), at = 48, (highlight_19 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 49, t10))) ? await r.waiter.wait(t11) : t11)));
        out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 50, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 51, term_18)) ? await r.waiter.wait(t6) : t6)), at = 52, (highlight_19 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 53, t10))) ? await r.waiter.wait(t11) : t11)));
        out.write("</p>\n\n");
        if (truthy(true)) {
          out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 54, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t8 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), t9 = (isThenable(t7 = (at = 55, ((t6 = data_1.currencyCode) !== undefined && t6 !== proto.currencyCode && typeof t6 !== "function" ? t6 : variable(r, "required", context, "currencyCode", locals_20)))) ? await r.waiter.wait(t7) : t7), at = 56, currency_3(t8, t9))), at = 57, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</strong>\n");
          choice_21: {
            if (!truthy((isThenable(t4 = (at = 58, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4))) {
              const result_23 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 59, (isThenable(t3 = callAction(r, action_22, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_23, context))))) ? await r.waiter.wait(t1) : t1)));
              break choice_21;
            }
            if (((t5 = (isThenable(t4 = (at = 60, ((t3 = (t1 = (isThenable(t2 = product_17) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4), t6 = 5, at = 61, order(t5, t6)) < 0)) {
              const result_25 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 62, (isThenable(t3 = callAction(r, action_24, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_25, context))))) ? await r.waiter.wait(t1) : t1)));
              break choice_21;
            }
            const result_27 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 63, (isThenable(t3 = callAction(r, action_26, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
            out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_27, context))))) ? await r.waiter.wait(t1) : t1)));
          }
          out.write("</footer>\n");
        }
        out.write("</article>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_15.close()) ? await (t1) : t1);
    }
    out.write("  </div>\n</section>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[12,44,56,-1,0],[12,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, htmlText } = runtime;
const locals_0 = [];
return (async function (r, context, out, depth) {
  let at = 1, t1, t2, t3, t4, t5, t6;
  try {
    const data_1 = context.nearest;
    out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[12,127,142,-1,0],[12,356,368,-1,0],[12,395,410,-1,0],[12,473,486,-1,0],[12,517,529,-1,0],[12,579,592,-1,0],[12,594,599,-1,0],[12,579,621,-1,0],[12,0,0,-1,0]],"chain":[], create(runtime, links) {
const { variable, proto, isThenable, member, invalidText, INVALID, attribute, jsonValue, scriptString } = runtime;
const locals_0 = [];
const yesno_2 = links.modifiers().get("yesno");
return (async function (r, context, out, depth) {
  let at = 8, t1, t2, t3, t4, t5, t6, t7, t8, t9;
  try {
    const data_1 = context.nearest;
    out.write("<meta name=\"description\" content=\"");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 0, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("\">\n<script type=\"application/ld+json\">\n  {\n    \"@context\": \"https://schema.org\",\n    \"@type\": \"Product\",\n    \"name\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n    \"description\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n    \"offers\": {\n      \"@type\": \"Offer\",\n      \"price\": ");out.write(jsonValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write(",\n      \"priceCurrency\": ");out.write(jsonValue((isThenable(t3 = r.waiter.throughout(((t2 = (at = 4, ((t1 = data_1.currencyCode) !== undefined && t1 !== proto.currencyCode && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "currencyCode", locals_0)))) === INVALID ? invalidText(r, "currencyCode") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write(",\n      \"availability\": \"https://schema.org/");out.write(scriptString((isThenable(t9 = r.waiter.throughout((t8 = (t6 = (isThenable(t5 = (at = 5, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = "InStock,OutOfStock", at = 6, yesno_2(t6, t7)), at = 7, t8))) ? await r.waiter.wait(t9) : t9)));
    out.write("\"\n    }\n  }\n</script>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":6,"sites":[[12,686,696,-1,0],[12,785,797,-1,0],[10,49,61,0,0],[10,88,101,0,0],[12,917,933,-1,0],[12,941,957,-1,0],[12,976,988,-1,0],[12,1007,1022,-1,0],[12,1069,1082,-1,0],[12,1094,1106,-1,0],[12,1084,1092,-1,0],[12,1069,1106,-1,0],[9,10,23,1,0],[9,27,60,1,0],[9,69,82,1,0],[9,69,86,1,0],[9,90,127,1,0],[9,139,173,1,0],[12,1213,1228,-1,0],[12,1213,1228,-1,0],[12,1261,1266,-1,0],[12,1281,1286,-1,0],[12,1340,1353,-1,0],[12,1383,1395,-1,0],[12,1496,1512,-1,0],[12,1566,1573,-1,0],[12,1566,1573,-1,0],[12,1629,1634,-1,0],[10,49,61,3,0],[10,88,101,3,0],[11,118,130,2,0],[11,138,150,2,0],[11,163,167,2,0],[11,152,161,2,0],[11,138,167,2,0],[11,188,203,2,0],[11,216,220,2,0],[11,205,214,2,0],[11,188,220,2,0],[11,261,274,2,0],[11,286,298,2,0],[11,276,284,2,0],[11,261,298,2,0],[9,10,23,4,0],[9,27,60,4,0],[9,69,82,4,0],[9,69,86,4,0],[9,90,127,4,0],[9,139,173,4,0],[12,0,0,-1,0]],"chain":[[12,849,881,-1,0],[12,1125,1162,-1,0],[12,1581,1645,-1,0],[11,53,78,2,0],[11,313,343,2,0]], create(runtime, links) {
const { variable, proto, isThenable, truthy, member, invalidText, INVALID, htmlText, styleValue, attribute, urlQuery, callAction, partsOfAsync, joinParts, order, startLoop, unpack, invoke, isRendering, helper, unwrapped } = runtime;
const locals_0 = [];
const currency_2 = links.modifiers().get("currency");
const action_4 = links.action("badge", "partials/availability.ptm@27", 13);
const action_6 = links.action("badge", "partials/availability.ptm@90", 16);
const action_8 = links.action("badge", "partials/availability.ptm@139", 17);
const highlight_18 = links.modifiers().get("highlight");
const locals_19 = ["product","term","forloop","other"];
const action_21 = links.action("badge", "partials/availability.ptm@27", 44);
const action_23 = links.action("badge", "partials/availability.ptm@90", 47);
const action_25 = links.action("badge", "partials/availability.ptm@139", 48);
return (async function (r, context, out, depth) {
  let at = 49, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12;
  try {
    const data_1 = context.nearest;
    if (truthy((isThenable(t2 = (at = 0, ((t1 = data_1.wasOrdered) !== undefined && t1 !== proto.wasOrdered && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "wasOrdered", locals_0)))) ? await r.waiter.wait(t2) : t2))) {
      out.write("<p class=\"notice good\" role=\"status\">Thank you! A real shop would be packing your ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 1, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write(" now.</p>\n");
    }
    out.write("\n<section class=\"product\">\n<div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t6 = r.waiter.throughout(((t5 = (at = 2, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.tint) !== undefined && t4 !== proto.tint && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t5))) ? await r.waiter.wait(t6) : t6))));
    out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 3, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.emoji) !== undefined && t4 !== proto.emoji && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</div>\n  <div>\n    <a href=\"/?category=");out.write(attribute(urlQuery((isThenable(t6 = r.waiter.throughout(((t5 = (at = 4, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6))));
    out.write("\">");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 5, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</a>\n    <h1>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 6, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.name) !== undefined && t4 !== proto.name && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h1>\n    <p>");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 7, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.summary) !== undefined && t4 !== proto.summary && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</p>\n    <p class=\"offer\">\n      <strong>");out.write(htmlText((isThenable(t12 = r.waiter.throughout((t11 = ((t5 = (at = 8, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.price) !== undefined && t4 !== proto.price && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t9 = (isThenable(t6 = t5) ? await r.waiter.wait(t6) : t6), t10 = (isThenable(t8 = (at = 9, ((t7 = data_1.currencyCode) !== undefined && t7 !== proto.currencyCode && typeof t7 !== "function" ? t7 : variable(r, "required", context, "currencyCode", locals_0)))) ? await r.waiter.wait(t8) : t8), at = 10, currency_2(t9, t10))), at = 11, t11))) ? await r.waiter.wait(t12) : t12)));
    out.write("</strong>\n");
    choice_3: {
      if (!truthy((isThenable(t5 = (at = 12, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
        const result_5 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 13, (isThenable(t3 = callAction(r, action_4, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_5, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_3;
      }
      if (((t6 = (isThenable(t5 = (at = 14, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5), t7 = 5, at = 15, order(t6, t7)) < 0)) {
        const result_7 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 16, (isThenable(t3 = callAction(r, action_6, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
        out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_7, context))))) ? await r.waiter.wait(t1) : t1)));
        break choice_3;
      }
      const result_9 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 17, (isThenable(t3 = callAction(r, action_8, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
      out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_9, context))))) ? await r.waiter.wait(t1) : t1)));
    }
    out.write("    </p>\n    <table>\n");
    const loop_10 = (t1 = (isThenable(t6 = (at = 19, ((t5 = (t2 = (isThenable(t4 = ((t3 = data_1.product) !== undefined && t3 !== proto.product && typeof t3 !== "function" ? t3 : variable(r, "required", context, "product", locals_0))) ? await r.waiter.wait(t4) : t4))?.details) !== undefined && t5 !== proto.details && typeof t5 !== "function" ? t5 : member(r, "required", t2, "details", "product")))) ? await r.waiter.wait(t6) : t6), at = 18, startLoop(r, t1, true));
    try {
      while ((at = 18, (isThenable(t1 = loop_10.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        const items_11 = unpack((isThenable(t1 = loop_10.value) ? await r.waiter.wait(t1) : t1), 2);
        let label_12 = items_11[0];
        let value_13 = items_11[1];
        out.write("      <tr><th scope=\"row\">");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 20, (typeof label_12 === "function" ? invoke(r, "printed", label_12, "label") : label_12))) === INVALID ? invalidText(r, "label") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</th><td>");out.write(htmlText((isThenable(t2 = r.waiter.throughout(((t1 = (at = 21, (typeof value_13 === "function" ? invoke(r, "printed", value_13, "value") : value_13))) === INVALID ? invalidText(r, "value") : t1))) ? await r.waiter.wait(t2) : t2)));
        out.write("</td></tr>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_10.close()) ? await (t1) : t1);
    }
    out.write("    </table>\n");
    if (truthy((isThenable(t5 = (at = 22, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "optional", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.stock) !== undefined && t4 !== proto.stock && typeof t4 !== "function" ? t4 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t5) : t5))) {
      out.write("    <a href=\"/products/");out.write(attribute((isThenable(t6 = r.waiter.throughout(((t5 = (at = 23, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.slug) !== undefined && t4 !== proto.slug && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t5))) ? await r.waiter.wait(t6) : t6)));
      out.write("/order\" role=\"button\">Order now</a>\n");
    }
    out.write("  </div>\n</section>\n\n<section>\n  <h2>More in ");out.write(htmlText((isThenable(t6 = r.waiter.throughout(((t5 = (at = 24, ((t4 = (t1 = (isThenable(t3 = ((t2 = data_1.product) !== undefined && t2 !== proto.product && typeof t2 !== "function" ? t2 : variable(r, "printed", context, "product", locals_0))) ? await r.waiter.wait(t3) : t3))?.category) !== undefined && t4 !== proto.category && typeof t4 !== "function" ? t4 : member(r, "printed", t1, "category", "product")))) === INVALID ? invalidText(r, "product.category") : t5))) ? await r.waiter.wait(t6) : t6)));
    out.write("</h2>\n  <div class=\"products\">\n");
    const loop_14 = (t1 = (isThenable(t3 = (at = 26, ((t2 = data_1.related) !== undefined && t2 !== proto.related && typeof t2 !== "function" ? t2 : variable(r, "required", context, "related", locals_0)))) ? await r.waiter.wait(t3) : t3), at = 25, startLoop(r, t1, false));
    try {
      while ((at = 25, (isThenable(t1 = loop_14.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let other_15 = loop_14.value;
        let product_16 = (isRendering(t1 = (at = 27, (typeof other_15 === "function" ? invoke(r, "required", other_15, "other") : other_15))) ? await t1 : r.waiter.watch(t1));
        let term_17 = (isRendering(t2 = "") ? await t2 : r.waiter.watch(t2));
        out.write("<article class=\"card\">\n");
        if (truthy(true)) {
          out.write("  <header><div class=\"picture\" style=\"background-color: ");out.write(attribute(styleValue((isThenable(t5 = r.waiter.throughout(((t4 = (at = 28, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.tint) !== undefined && t3 !== proto.tint && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "tint", "product")))) === INVALID ? invalidText(r, "product.tint") : t4))) ? await r.waiter.wait(t5) : t5))));
          out.write("\" aria-hidden=\"true\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 29, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.emoji) !== undefined && t3 !== proto.emoji && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "emoji", "product")))) === INVALID ? invalidText(r, "product.emoji") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("</div>\n</header>\n");
        }
        out.write("    <h3><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 30, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
        out.write("\">");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 31, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 32, term_17)) ? await r.waiter.wait(t6) : t6)), at = 33, (highlight_18 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 34, t10))) ? await r.waiter.wait(t11) : t11)));
        out.write("</a></h3>\n  <p>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 35, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.summary) !== undefined && t3 !== proto.summary && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "summary", "product")))) === INVALID ? invalidText(r, "product.summary") : (isRendering(t9 = (t7 = unwrapped((isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5)), t8 = unwrapped((isThenable(t6 = (at = 36, term_17)) ? await r.waiter.wait(t6) : t6)), at = 37, (highlight_18 ?? helper(r, "highlight", links.modifiers))(t7, t8))) ? await t9 : r.waiter.watch(t9))), at = 38, t10))) ? await r.waiter.wait(t11) : t11)));
        out.write("</p>\n\n");
        if (truthy(true)) {
          out.write("  <footer>  <strong>");out.write(htmlText((isThenable(t11 = r.waiter.throughout((t10 = ((t4 = (at = 39, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.price) !== undefined && t3 !== proto.price && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "price", "product")))) === INVALID ? invalidText(r, "product.price") : (t8 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), t9 = (isThenable(t7 = (at = 40, ((t6 = data_1.currencyCode) !== undefined && t6 !== proto.currencyCode && typeof t6 !== "function" ? t6 : variable(r, "required", context, "currencyCode", locals_19)))) ? await r.waiter.wait(t7) : t7), at = 41, currency_2(t8, t9))), at = 42, t10))) ? await r.waiter.wait(t11) : t11)));
          out.write("</strong>\n");
          choice_20: {
            if (!truthy((isThenable(t4 = (at = 43, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4))) {
              const result_22 = (t1 = ["Sold out"], t2 = { ["tone"]: "bad" }, at = 44, (isThenable(t3 = callAction(r, action_21, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_22, context))))) ? await r.waiter.wait(t1) : t1)));
              break choice_20;
            }
            if (((t5 = (isThenable(t4 = (at = 45, ((t3 = (t1 = (isThenable(t2 = product_16) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "optional", t1, "stock", "product")))) ? await r.waiter.wait(t4) : t4), t6 = 5, at = 46, order(t5, t6)) < 0)) {
              const result_24 = (t1 = ["Few left"], t2 = { ["tone"]: "warning" }, at = 47, (isThenable(t3 = callAction(r, action_23, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
              out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_24, context))))) ? await r.waiter.wait(t1) : t1)));
              break choice_20;
            }
            const result_26 = (t1 = ["In stock"], t2 = { ["tone"]: "good" }, at = 48, (isThenable(t3 = callAction(r, action_25, context, t1, t2)) ? await r.waiter.wait(t3) : t3));
            out.write(htmlText((isThenable(t1 = r.waiter.throughout(joinParts((await partsOfAsync(r.waiter, result_26, context))))) ? await r.waiter.wait(t1) : t1)));
          }
          out.write("</footer>\n");
        }
        out.write("</article>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_14.close()) ? await (t1) : t1);
    }
    out.write("  </div>\n</section>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[13,421,428,-1,0],[13,421,428,-1,0],[13,496,511,-1,0],[13,591,606,-1,0],[13,591,606,-1,0],[13,631,636,-1,0],[13,639,652,-1,0],[13,631,652,-1,0],[13,713,725,-1,0],[13,733,745,-1,0],[13,773,786,-1,0],[13,788,794,-1,0],[13,773,794,-1,0],[13,889,894,-1,0],[13,896,902,-1,0],[13,889,902,-1,0],[13,0,0,-1,0]],"chain":[[13,0,22,-1,0]], create(runtime, links) {
const { MISSING, variable, proto, invalidText, INVALID, longText, putLong, shortText, attribute, putEscaped, htmlText, ready, equal, putShort, startLoop, truthy, invoke, member, add } = runtime;
const locals_1 = ["total"];
const text_3 = longText("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Stock · ");
const text_4 = shortText("");
const text_5 = longText("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");
const locals_6 = [];
const text_7 = shortText("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
const text_8 = shortText(" aria-current=\"page\"");
const text_9 = shortText(">Shop</a></li>\n        <li><a href=\"/stock\"");
const text_11 = longText(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<hgroup>\n  <h1>Stock</h1>\n  <p>The warehouses are slow to answer. This page is streamed, so each report shows as it arrives.</p>\n</hgroup>\n\n<div class=\"reports\">\n  <p class=\"waiting\" aria-busy=\"true\">Asking the warehouses…</p>\n");
const text_13 = shortText("<article class=\"card\">\n");
const text_14 = shortText("  <header><h2>");
const text_15 = shortText("</h2></header>\n");
const text_17 = shortText("      \n");
const text_19 = shortText("    <table>\n");
const locals_21 = ["forloop","product","total","report"];
const text_22 = shortText("      <tr>\n        <th scope=\"row\"><a href=\"/products/");
const text_23 = shortText("\">");
const number_24 = links.modifiers().get("number");
const text_25 = shortText("</a></th>\n        <td>");
const text_26 = shortText("</td>\n      </tr>\n");
const locals_27 = ["total","forloop","report"];
const text_28 = shortText("      <tr class=\"total\"><th scope=\"row\">Total</th><td>");
const text_29 = shortText("</td></tr>\n    </table>\n\n");
const text_30 = shortText("  <footer></footer>\n");
const text_31 = shortText("</article>\n");
const text_32 = longText("  <p class=\"finished\">Every warehouse has answered.</p>\n</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
return (function (r, context, out, depth) {
  let at = 22, t1, t2, t3, t4, t5, t6;
  try {
    const data_2 = context.nearest;
    let total_0 = MISSING;
    total_0 = context.argument("total");
    putLong(text_3);putEscaped(text_4, ((t2 = (at = 0, ((t1 = data_2.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_1)))) === INVALID ? invalidText(r, "shopName") : t2), attribute);
    putLong(text_5);putEscaped(text_4, ((t2 = (at = 1, ((t1 = data_2.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_1)))) === INVALID ? invalidText(r, "shopName") : t2), htmlText);
    putShort(text_7);
    if (((t2 = ready((at = 2, ((t1 = data_2.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_6)))), t3 = "/", at = 3, equal(t2, t3)))) {
      putShort(text_8);
    }
    putShort(text_9);
    if (((t2 = ready((at = 4, ((t1 = data_2.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_6)))), t3 = "/stock", at = 5, equal(t2, t3)))) {
      putShort(text_8);
    }
    putLong(text_11);
    const loop_10 = (t1 = (at = 7, ((t2 = data_2.reports) !== undefined && t2 !== proto.reports && typeof t2 !== "function" ? t2 : variable(r, "required", context, "reports", locals_1))), at = 6, startLoop(r, t1, false));
    try {
      while ((at = 6, loop_10.next())) {
        let report_12 = loop_10.value;
        putShort(text_13);
        if (truthy(true)) {
          putEscaped(text_14, ((t3 = (at = 8, ((t2 = (t1 = (typeof report_12 === "function" ? invoke(r, "printed", report_12, "report") : report_12))?.category) !== undefined && t2 !== proto.category && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "category", "report")))) === INVALID ? invalidText(r, "report.category") : t3), htmlText);
          putShort(text_15);
        }
        let total_16 = MISSING;
        putShort(text_17);
        t1 = ready(0); if (total_0 !== MISSING) total_0 = t1; else total_16 = t1;
        putShort(text_19);
        const loop_18 = (t1 = (at = 10, ((t3 = (t2 = (typeof report_12 === "function" ? invoke(r, "required", report_12, "report") : report_12))?.products) !== undefined && t3 !== proto.products && typeof t3 !== "function" ? t3 : member(r, "required", t2, "products", "report"))), at = 9, startLoop(r, t1, false));
        try {
          while ((at = 9, loop_18.next())) {
            let product_20 = loop_18.value;
            t6 = ready(((t4 = ready((at = 11, (total_16 !== MISSING ? total_16 : (total_0 !== MISSING ? total_0 : ((t1 = data_2.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "required", context, "total", locals_21)))))), t5 = ready((at = 12, ((t3 = (t2 = (typeof product_20 === "function" ? invoke(r, "required", product_20, "product") : product_20))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "required", t2, "stock", "product")))), at = 13, add(t4, t5)))); if (total_16 !== MISSING) total_16 = t6; else total_0 = t6;
            putEscaped(text_22, ((t3 = (at = 14, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
            putEscaped(text_23, ((t3 = (at = 15, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t3), htmlText);
            putEscaped(text_25, (t5 = ((t3 = (at = 16, ((t2 = (t1 = (typeof product_20 === "function" ? invoke(r, "printed", product_20, "product") : product_20))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : (t4 = ready(t3), at = 17, number_24(t4))), at = 18, t5), htmlText);
            putShort(text_26);
          }
        }
        finally {
          loop_18.close();
        }
        putEscaped(text_28, (t4 = ((t2 = (at = 19, (total_16 !== MISSING ? total_16 : (total_0 !== MISSING ? total_0 : ((t1 = data_2.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "total", locals_27)))))) === INVALID ? invalidText(r, "total") : (t3 = ready(t2), at = 20, number_24(t3))), at = 21, t4), htmlText);
        putShort(text_29);
        if (truthy(false)) {
          putShort(text_30);
        }
        putShort(text_31);
      }
    }
    finally {
      loop_10.close();
    }
    putLong(text_32);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const { shortText, putShort } = runtime;
const text_0 = shortText("Stock");
return (function (r, context, out, depth) {
  let at = 0;
  try {
    putShort(text_0);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[13,421,428,-1,0],[13,421,428,-1,0],[13,496,511,-1,0],[13,591,606,-1,0],[13,591,606,-1,0],[13,631,636,-1,0],[13,639,652,-1,0],[13,631,652,-1,0],[13,713,725,-1,0],[13,733,745,-1,0],[13,773,786,-1,0],[13,788,794,-1,0],[13,773,794,-1,0],[13,889,894,-1,0],[13,896,902,-1,0],[13,889,902,-1,0],[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, variable, proto, startLoop, longText, putLong, truthy, shortText, putShort, invoke, member, invalidText, INVALID, htmlText, putEscaped, ready, add, attribute } = runtime;
const locals_2 = ["total"];
const text_4 = longText("<hgroup>\n  <h1>Stock</h1>\n  <p>The warehouses are slow to answer. This page is streamed, so each report shows as it arrives.</p>\n</hgroup>\n\n<div class=\"reports\">\n  <p class=\"waiting\" aria-busy=\"true\">Asking the warehouses…</p>\n");
const text_6 = shortText("<article class=\"card\">\n");
const text_7 = shortText("  <header><h2>");
const text_8 = shortText("</h2></header>\n");
const text_10 = shortText("      \n");
const text_12 = shortText("    <table>\n");
const locals_14 = ["forloop","product","total","report"];
const text_15 = shortText("      <tr>\n        <th scope=\"row\"><a href=\"/products/");
const text_16 = shortText("\">");
const number_17 = links.modifiers().get("number");
const text_18 = shortText("</a></th>\n        <td>");
const text_19 = shortText("</td>\n      </tr>\n");
const locals_20 = ["total","forloop","report"];
const text_21 = shortText("      <tr class=\"total\"><th scope=\"row\">Total</th><td>");
const text_22 = shortText("</td></tr>\n    </table>\n\n");
const text_23 = shortText("  <footer></footer>\n");
const text_24 = shortText("</article>\n");
const text_25 = shortText("  <p class=\"finished\">Every warehouse has answered.</p>\n</div>\n");
return (function (r, context, out, depth) {
  let at = 16, t1, t2, t3, t4, t5, t6;
  try {
    const data_3 = context.nearest;
    let total_0 = MISSING;
    total_0 = context.argument("total");
    putLong(text_4);
    const loop_1 = (t1 = (at = 1, ((t2 = data_3.reports) !== undefined && t2 !== proto.reports && typeof t2 !== "function" ? t2 : variable(r, "required", context, "reports", locals_2))), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, loop_1.next())) {
        let report_5 = loop_1.value;
        putShort(text_6);
        if (truthy(true)) {
          putEscaped(text_7, ((t3 = (at = 2, ((t2 = (t1 = (typeof report_5 === "function" ? invoke(r, "printed", report_5, "report") : report_5))?.category) !== undefined && t2 !== proto.category && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "category", "report")))) === INVALID ? invalidText(r, "report.category") : t3), htmlText);
          putShort(text_8);
        }
        let total_9 = MISSING;
        putShort(text_10);
        t1 = ready(0); if (total_0 !== MISSING) total_0 = t1; else total_9 = t1;
        putShort(text_12);
        const loop_11 = (t1 = (at = 4, ((t3 = (t2 = (typeof report_5 === "function" ? invoke(r, "required", report_5, "report") : report_5))?.products) !== undefined && t3 !== proto.products && typeof t3 !== "function" ? t3 : member(r, "required", t2, "products", "report"))), at = 3, startLoop(r, t1, false));
        try {
          while ((at = 3, loop_11.next())) {
            let product_13 = loop_11.value;
            t6 = ready(((t4 = ready((at = 5, (total_9 !== MISSING ? total_9 : (total_0 !== MISSING ? total_0 : ((t1 = data_3.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "required", context, "total", locals_14)))))), t5 = ready((at = 6, ((t3 = (t2 = (typeof product_13 === "function" ? invoke(r, "required", product_13, "product") : product_13))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "required", t2, "stock", "product")))), at = 7, add(t4, t5)))); if (total_9 !== MISSING) total_9 = t6; else total_0 = t6;
            putEscaped(text_15, ((t3 = (at = 8, ((t2 = (t1 = (typeof product_13 === "function" ? invoke(r, "printed", product_13, "product") : product_13))?.slug) !== undefined && t2 !== proto.slug && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t3), attribute);
            putEscaped(text_16, ((t3 = (at = 9, ((t2 = (t1 = (typeof product_13 === "function" ? invoke(r, "printed", product_13, "product") : product_13))?.name) !== undefined && t2 !== proto.name && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t3), htmlText);
            putEscaped(text_18, (t5 = ((t3 = (at = 10, ((t2 = (t1 = (typeof product_13 === "function" ? invoke(r, "printed", product_13, "product") : product_13))?.stock) !== undefined && t2 !== proto.stock && typeof t2 !== "function" ? t2 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : (t4 = ready(t3), at = 11, number_17(t4))), at = 12, t5), htmlText);
            putShort(text_19);
          }
        }
        finally {
          loop_11.close();
        }
        putEscaped(text_21, (t4 = ((t2 = (at = 13, (total_9 !== MISSING ? total_9 : (total_0 !== MISSING ? total_0 : ((t1 = data_3.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "total", locals_20)))))) === INVALID ? invalidText(r, "total") : (t3 = ready(t2), at = 14, number_17(t3))), at = 15, t4), htmlText);
        putShort(text_22);
        if (truthy(false)) {
          putShort(text_23);
        }
        putShort(text_24);
      }
    }
    finally {
      loop_1.close();
    }
    putShort(text_25);
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[5,180,188,0,0],[5,602,610,0,0],[5,675,686,0,0],[5,675,693,0,0],[5,774,785,0,0],[5,774,797,0,0],[13,421,428,-1,0],[13,421,428,-1,0],[13,496,511,-1,0],[13,591,606,-1,0],[13,591,606,-1,0],[13,631,636,-1,0],[13,639,652,-1,0],[13,631,652,-1,0],[13,713,725,-1,0],[13,733,745,-1,0],[13,773,786,-1,0],[13,788,794,-1,0],[13,773,794,-1,0],[13,889,894,-1,0],[13,896,902,-1,0],[13,889,902,-1,0],[13,0,0,-1,0]],"chain":[[13,0,22,-1,0]], create(runtime, links) {
const { MISSING, variable, proto, invalidText, INVALID, isThenable, attribute, htmlText, equal, startLoop, truthy, invoke, member, isRendering, add } = runtime;
const locals_1 = ["total"];
const locals_3 = [];
const locals_9 = ["forloop","product","total","report"];
const number_10 = links.modifiers().get("number");
const locals_11 = ["total","forloop","report"];
return (async function (r, context, out, depth) {
  let at = 22, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10;
  try {
    const data_2 = context.nearest;
    let total_0 = MISSING;
    total_0 = context.argument("total");
    out.write("<!doctype html>\n<html lang=\"en\">\n<head>\n  <meta charset=\"utf-8\">\n  <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n  <title>Stock · ");out.write(attribute((isThenable(t3 = r.waiter.throughout(((t2 = (at = 0, ((t1 = data_2.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_1)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</title>\n  <link rel=\"icon\" href=\"/assets/shop/icon.svg\">\n  <link rel=\"stylesheet\" href=\"/assets/pico/pico.jade.min.css\">\n  <link rel=\"stylesheet\" href=\"/assets/shop/shop.css\">\n  <script src=\"/assets/htmx/htmx.min.js\" defer></script>\n</head>\n<body>\n  <header class=\"container\">\n    <nav>\n      <ul>\n        <li><a class=\"brand\" href=\"/\"><img src=\"/assets/shop/icon.svg\" alt=\"\">");out.write(htmlText((isThenable(t3 = r.waiter.throughout(((t2 = (at = 1, ((t1 = data_2.shopName) !== undefined && t1 !== proto.shopName && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "shopName", locals_1)))) === INVALID ? invalidText(r, "shopName") : t2))) ? await r.waiter.wait(t3) : t3)));
    out.write("</a></li>\n      </ul>\n      <ul>\n        <li><a href=\"/\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 2, ((t1 = data_2.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_3)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/")) ? await r.waiter.wait(t4) : t4), at = 3, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Shop</a></li>\n        <li><a href=\"/stock\"");
    if (((t5 = (isThenable(t3 = r.waiter.throughout((isThenable(t2 = (at = 4, ((t1 = data_2.currentPath) !== undefined && t1 !== proto.currentPath && typeof t1 !== "function" ? t1 : variable(r, "optional", context, "currentPath", locals_3)))) ? await r.waiter.wait(t2) : t2))) ? await r.waiter.wait(t3) : t3), t6 = (isThenable(t4 = r.waiter.throughout("/stock")) ? await r.waiter.wait(t4) : t4), at = 5, equal(t5, t6)))) {
      out.write(" aria-current=\"page\"");
    }
    out.write(">Stock</a></li>\n      </ul>\n    </nav>\n  </header>\n  <main class=\"container\">\n<hgroup>\n  <h1>Stock</h1>\n  <p>The warehouses are slow to answer. This page is streamed, so each report shows as it arrives.</p>\n</hgroup>\n\n<div class=\"reports\">\n  <p class=\"waiting\" aria-busy=\"true\">Asking the warehouses…</p>\n");
    const loop_4 = (t1 = (isThenable(t3 = (at = 7, ((t2 = data_2.reports) !== undefined && t2 !== proto.reports && typeof t2 !== "function" ? t2 : variable(r, "required", context, "reports", locals_1)))) ? await r.waiter.wait(t3) : t3), at = 6, startLoop(r, t1, false));
    try {
      while ((at = 6, (isThenable(t1 = loop_4.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let report_5 = loop_4.value;
        out.write("<article class=\"card\">\n");
        if (truthy(true)) {
          out.write("  <header><h2>");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 8, ((t3 = (t1 = (isThenable(t2 = (typeof report_5 === "function" ? invoke(r, "printed", report_5, "report") : report_5)) ? await r.waiter.wait(t2) : t2))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "report")))) === INVALID ? invalidText(r, "report.category") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("</h2></header>\n");
        }
        let total_6 = MISSING;
        out.write("      \n");
        t2 = (isRendering(t1 = 0) ? await t1 : r.waiter.watch(t1)); if (total_0 !== MISSING) total_0 = t2; else total_6 = t2;
        out.write("    <table>\n");
        const loop_7 = (t1 = (isThenable(t5 = (at = 10, ((t4 = (t2 = (isThenable(t3 = (typeof report_5 === "function" ? invoke(r, "required", report_5, "report") : report_5)) ? await r.waiter.wait(t3) : t3))?.products) !== undefined && t4 !== proto.products && typeof t4 !== "function" ? t4 : member(r, "required", t2, "products", "report")))) ? await r.waiter.wait(t5) : t5), at = 9, startLoop(r, t1, false));
        try {
          while ((at = 9, (isThenable(t1 = loop_7.next()) ? await (t1) : t1))) {
            if (out.isFull) await out.drain();
            let product_8 = loop_7.value;
            t10 = (isRendering(t9 = ((t7 = (isThenable(t2 = (at = 11, (total_6 !== MISSING ? total_6 : (total_0 !== MISSING ? total_0 : ((t1 = data_2.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "required", context, "total", locals_9)))))) ? await r.waiter.wait(t2) : t2), t8 = (isThenable(t6 = (at = 12, ((t5 = (t3 = (isThenable(t4 = (typeof product_8 === "function" ? invoke(r, "required", product_8, "product") : product_8)) ? await r.waiter.wait(t4) : t4))?.stock) !== undefined && t5 !== proto.stock && typeof t5 !== "function" ? t5 : member(r, "required", t3, "stock", "product")))) ? await r.waiter.wait(t6) : t6), at = 13, add(t7, t8)))) ? await t9 : r.waiter.watch(t9)); if (total_6 !== MISSING) total_6 = t10; else total_0 = t10;
            out.write("      <tr>\n        <th scope=\"row\"><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 14, ((t3 = (t1 = (isThenable(t2 = (typeof product_8 === "function" ? invoke(r, "printed", product_8, "product") : product_8)) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 15, ((t3 = (t1 = (isThenable(t2 = (typeof product_8 === "function" ? invoke(r, "printed", product_8, "product") : product_8)) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("</a></th>\n        <td>");out.write(htmlText((isThenable(t8 = r.waiter.throughout((t7 = ((t4 = (at = 16, ((t3 = (t1 = (isThenable(t2 = (typeof product_8 === "function" ? invoke(r, "printed", product_8, "product") : product_8)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : (t6 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), at = 17, number_10(t6))), at = 18, t7))) ? await r.waiter.wait(t8) : t8)));
            out.write("</td>\n      </tr>\n");
          }
        }
        finally {
          (isThenable(t1 = loop_7.close()) ? await (t1) : t1);
        }
        out.write("      <tr class=\"total\"><th scope=\"row\">Total</th><td>");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 19, (total_6 !== MISSING ? total_6 : (total_0 !== MISSING ? total_0 : ((t1 = data_2.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "total", locals_11)))))) === INVALID ? invalidText(r, "total") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 20, number_10(t4))), at = 21, t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("</td></tr>\n    </table>\n\n");
        if (truthy(false)) {
          out.write("  <footer></footer>\n");
        }
        out.write("</article>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_4.close()) ? await (t1) : t1);
    }
    out.write("  <p class=\"finished\">Every warehouse has answered.</p>\n</div>\n  </main>\n  <footer class=\"container\">\n    <small>\n      An example for the Strana view engine. Nothing here is for sale.\n      See also its <a href=\"/nowhere\">404 page</a> and <a href=\"/broken\">error page</a>.\n    </small>\n  </footer>\n</body>\n</html>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
    out.write("Stock");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":1,"sites":[[13,421,428,-1,0],[13,421,428,-1,0],[13,496,511,-1,0],[13,591,606,-1,0],[13,591,606,-1,0],[13,631,636,-1,0],[13,639,652,-1,0],[13,631,652,-1,0],[13,713,725,-1,0],[13,733,745,-1,0],[13,773,786,-1,0],[13,788,794,-1,0],[13,773,794,-1,0],[13,889,894,-1,0],[13,896,902,-1,0],[13,889,902,-1,0],[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const { MISSING, variable, proto, isThenable, startLoop, truthy, invoke, member, invalidText, INVALID, htmlText, isRendering, add, attribute } = runtime;
const locals_2 = ["total"];
const locals_8 = ["forloop","product","total","report"];
const number_9 = links.modifiers().get("number");
const locals_10 = ["total","forloop","report"];
return (async function (r, context, out, depth) {
  let at = 16, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10;
  try {
    const data_3 = context.nearest;
    let total_0 = MISSING;
    total_0 = context.argument("total");
    out.write("<hgroup>\n  <h1>Stock</h1>\n  <p>The warehouses are slow to answer. This page is streamed, so each report shows as it arrives.</p>\n</hgroup>\n\n<div class=\"reports\">\n  <p class=\"waiting\" aria-busy=\"true\">Asking the warehouses…</p>\n");
    const loop_1 = (t1 = (isThenable(t3 = (at = 1, ((t2 = data_3.reports) !== undefined && t2 !== proto.reports && typeof t2 !== "function" ? t2 : variable(r, "required", context, "reports", locals_2)))) ? await r.waiter.wait(t3) : t3), at = 0, startLoop(r, t1, false));
    try {
      while ((at = 0, (isThenable(t1 = loop_1.next()) ? await (t1) : t1))) {
        if (out.isFull) await out.drain();
        let report_4 = loop_1.value;
        out.write("<article class=\"card\">\n");
        if (truthy(true)) {
          out.write("  <header><h2>");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 2, ((t3 = (t1 = (isThenable(t2 = (typeof report_4 === "function" ? invoke(r, "printed", report_4, "report") : report_4)) ? await r.waiter.wait(t2) : t2))?.category) !== undefined && t3 !== proto.category && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "category", "report")))) === INVALID ? invalidText(r, "report.category") : t4))) ? await r.waiter.wait(t5) : t5)));
          out.write("</h2></header>\n");
        }
        let total_5 = MISSING;
        out.write("      \n");
        t2 = (isRendering(t1 = 0) ? await t1 : r.waiter.watch(t1)); if (total_0 !== MISSING) total_0 = t2; else total_5 = t2;
        out.write("    <table>\n");
        const loop_6 = (t1 = (isThenable(t5 = (at = 4, ((t4 = (t2 = (isThenable(t3 = (typeof report_4 === "function" ? invoke(r, "required", report_4, "report") : report_4)) ? await r.waiter.wait(t3) : t3))?.products) !== undefined && t4 !== proto.products && typeof t4 !== "function" ? t4 : member(r, "required", t2, "products", "report")))) ? await r.waiter.wait(t5) : t5), at = 3, startLoop(r, t1, false));
        try {
          while ((at = 3, (isThenable(t1 = loop_6.next()) ? await (t1) : t1))) {
            if (out.isFull) await out.drain();
            let product_7 = loop_6.value;
            t10 = (isRendering(t9 = ((t7 = (isThenable(t2 = (at = 5, (total_5 !== MISSING ? total_5 : (total_0 !== MISSING ? total_0 : ((t1 = data_3.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "required", context, "total", locals_8)))))) ? await r.waiter.wait(t2) : t2), t8 = (isThenable(t6 = (at = 6, ((t5 = (t3 = (isThenable(t4 = (typeof product_7 === "function" ? invoke(r, "required", product_7, "product") : product_7)) ? await r.waiter.wait(t4) : t4))?.stock) !== undefined && t5 !== proto.stock && typeof t5 !== "function" ? t5 : member(r, "required", t3, "stock", "product")))) ? await r.waiter.wait(t6) : t6), at = 7, add(t7, t8)))) ? await t9 : r.waiter.watch(t9)); if (total_5 !== MISSING) total_5 = t10; else total_0 = t10;
            out.write("      <tr>\n        <th scope=\"row\"><a href=\"/products/");out.write(attribute((isThenable(t5 = r.waiter.throughout(((t4 = (at = 8, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.slug) !== undefined && t3 !== proto.slug && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "slug", "product")))) === INVALID ? invalidText(r, "product.slug") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("\">");out.write(htmlText((isThenable(t5 = r.waiter.throughout(((t4 = (at = 9, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.name) !== undefined && t3 !== proto.name && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "name", "product")))) === INVALID ? invalidText(r, "product.name") : t4))) ? await r.waiter.wait(t5) : t5)));
            out.write("</a></th>\n        <td>");out.write(htmlText((isThenable(t8 = r.waiter.throughout((t7 = ((t4 = (at = 10, ((t3 = (t1 = (isThenable(t2 = (typeof product_7 === "function" ? invoke(r, "printed", product_7, "product") : product_7)) ? await r.waiter.wait(t2) : t2))?.stock) !== undefined && t3 !== proto.stock && typeof t3 !== "function" ? t3 : member(r, "printed", t1, "stock", "product")))) === INVALID ? invalidText(r, "product.stock") : (t6 = (isThenable(t5 = t4) ? await r.waiter.wait(t5) : t5), at = 11, number_9(t6))), at = 12, t7))) ? await r.waiter.wait(t8) : t8)));
            out.write("</td>\n      </tr>\n");
          }
        }
        finally {
          (isThenable(t1 = loop_6.close()) ? await (t1) : t1);
        }
        out.write("      <tr class=\"total\"><th scope=\"row\">Total</th><td>");out.write(htmlText((isThenable(t6 = r.waiter.throughout((t5 = ((t2 = (at = 13, (total_5 !== MISSING ? total_5 : (total_0 !== MISSING ? total_0 : ((t1 = data_3.total) !== undefined && t1 !== proto.total && typeof t1 !== "function" ? t1 : variable(r, "printed", context, "total", locals_10)))))) === INVALID ? invalidText(r, "total") : (t4 = (isThenable(t3 = t2) ? await r.waiter.wait(t3) : t3), at = 14, number_9(t4))), at = 15, t5))) ? await r.waiter.wait(t6) : t6)));
        out.write("</td></tr>\n    </table>\n\n");
        if (truthy(false)) {
          out.write("  <footer></footer>\n");
        }
        out.write("</article>\n");
      }
    }
    finally {
      (isThenable(t1 = loop_1.close()) ? await (t1) : t1);
    }
    out.write("  <p class=\"finished\">Every warehouse has answered.</p>\n</div>\n");
  } catch (error) {
    throw links.locate(error, at);
  }
});
}},
{"inherits":true,"endsInText":true,"inlined":0,"sites":[[13,0,0,-1,0]],"chain":[], create(runtime, links) {
const {  } = runtime;
return (async function (r, context, out, depth) {
  let at = 0;
  try {
  } catch (error) {
    throw links.locate(error, at);
  }
});
}}
],
};
