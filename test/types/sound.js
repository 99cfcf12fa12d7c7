import { HEAD } from './project.js'

const BODIES = {
  paths: `{= user.name =}{= user.bio =}{= note =}{= user.fullName =}{= user.fullName.length =}{= user.latest.buyer.name =}
    {= user.name.trim.toUpperCase.length =}{= user.joined.getFullYear + 1 =}{= user.orders.0.total =}{= user["first-name"] =}
    {= user.scores.maths * 2 =}{= user.scores[note] =}{= user.prefs.dark.on =}{= user.prefs.size =}{= user.spot.1 =}
    {= user.extra =}{= user.loose.a.b =}{= user.opaque.a =}{= user.orders[n].total =}{= user.labels.size =}
    {= site =}{= csrf =}{= version.major =}{= user.friends.length =}{= page.rows.length =}`,
  defer: `{> set a = 1 <}{> defer <}{> set a = user <}{= a.name =}{= user.latest.total =}
    {> fallback <}{= a + 1 =}{> set a = "" <}{> /defer <}{= a * 2 =}
    {> if user.address <}{> defer <}{= user.address.city =}{> /defer <}{> /if <}`,
  try: `{> try <}{> set u = user.latest.buyer <}{> catch <}{> set u = user <}{> /try <}{= u.name =}
    {> for o in user.orders <}{> try <}{= o.total =}{> catch <}{> continue <}{> /try <}{> /for <}`,
  cache: `{> cache "a" user.name n user.admin user.role user.joined None (note ?? None) user.loose user.opaque ttl=n <}
    {= user.name =}{> /cache <}{> cache site user.spot [n, "a", [1]] [] page.rows.0.tags page.next ttl=(n * 60) <}{> /cache <}`,
  'calls as arguments': '{> now t("a") k=t("b") <}{> firstof note t("a") <}{> cycle t("a") n <}',
  missing: `{= user.nick ?? "" =}{= user.nick or user.name =}{= user.address.city ?? "" =}{= user.manager.nick>>default("x") =}
    {= user.nick>>upper>>default_if_none("x") =}{= user.nick>>yesno =}{> firstof user.nick viewer.name "guest" <}
    {= note.length ?? 0 =}{> if note.length <}{= note.length =}{> /if <}{= (user.manager or user).name =}{= (viewer ?? user).age =}{= user.address and user.address.city =}`,
  narrowing: `{> if user.address <}{= user.address.city =}{> /if <}{> if not user.address <}{> else <}{= user.address.city =}{> /if <}
    {> if user.manager.nick <}{= user.manager.nick =}{> /if <}{= viewer.name if viewer =}
    {> if user.address is not None <}{= user.address.city =}{> /if <}{> if user.nick != None <}{= user.nick =}{> /if <}
    {> if pay.kind == "card" <}{= pay.last4 =}{> else <}{= pay.change =}{> /if <}{> if pay.last4 <}{= pay.last4 =}{> /if <}
    {> if pay.kind in ["cash"] <}{= pay.change =}{> /if <}{> if result.ok <}{= result.value =}{> else <}{= result.error =}{> /if <}
    {> if user.orders <}{> else <}{= user.orders.length =}{= user.orders>>first>>json =}{> for o in user.orders <}{= o.total =}{> /for <}{> /if <}
    {> if user.manager.age > 3 <}{= user.manager.age =}{> /if <}{> if user.nick>>length <}{= user.nick =}{> /if <}
    {> if user.manager.orders>>length == 0 <}{> else <}{= user.manager.name =}{> /if <}{> if "nick" in user <}{= user.nick =}{> /if <}
    {> if user.author.name <}{= user.author.name =}{> /if <}{> if viewer.can("edit") <}{= viewer.name =}{> /if <}
    {> for o in user.orders <}{> if not o.note <}{> continue <}{> /if <}{= o.note =}{> if o.total <}{> break <}{> /if <}{> /for <}
    {> if not viewer or not viewer.address <}{> elif n <}{= viewer.address.city =}{> /if <}{> if True <}a{> else <}b{> /if <}
    {> if user.address <}{> component "card" title=user.address.city <}{= user.address.city =}{> /component <}{> /if <}`,
  operators: `{> for o in user.orders <}{= o.price * 3 =}{= o.price > 2 =}{= o.price == 0 =}{= o.price == "1.5" =}{= o.id == "abc" =}
    {= o.placed < user.joined =}{= o.placed - user.joined =}{= (o.price + 1)>>currency("EUR") =}{= -o.price =}{> /for <}
    {= user.name > 1 =}{= n < "2" =}{= user.name * 2 =}{= ("a" + n).length =}{= (n + 1).toFixed(1) =}{= page.next + 1 =}{= page.next > 1 =}
    {= user.role == "admin" =}{= user.spot == [1, 2] =}{= "a" in user.labels =}{= note not in user.name =}{= n == 7 =}{= note == None =}
    {= user.loose == 1 =}{= user.loose < "x" =}{= user.extra == 1 =}{= ["a", "b"].includes(user.name) =}{= (user.orders + page.rows).0.total =}
    {= user.joined > user.joined =}{= not n =}{= (1).toFixed(1) =}{= 1 == 2 =}`,
  calls: `{= user.can("edit") =}{= user.can("view", user.latest) =}{= user.pick("name").length =}{= user.latest().total =}{= t("a", count=n) =}
    {= "a">>t =}{= "a">>t(count=2) =}{= summary(user.orders.0, user.bio) =}{= user.orders.0>>summary(note) =}{= format(n) if format =}
    {= user.name.slice(0, 3).padEnd(5, ".") =}{= range(1, n)>>join(" ") =}{= user.prefs.get("a").on ?? "" =}{= "a">>sum =}
    {= user.name>>shout(2)>>untyped(1, 2, 3).anything =}{= n>>format =}{= user.orders.slice().reverse().0.total =}`,
  modifiers: `{= user.orders>>map("buyer.name")>>join(", ") =}{= (user.orders>>first).total =}{= (user.orders>>max("total")).id =}
    {> for o in user.orders>>where("note")>>dictsort("buyer.fullName")>>unique("id")>>slice(":2")>>reverse <}{= o.total =}{> /for <}
    {> for u in [user]>>where("address") <}{= u.address.city =}{> /for <}{> for o in user.orders>>where("note") <}{= o.note =}{> /for <}
    {> for o in user.orders>>where("buyer.address") <}{= o.buyer.address.city =}{= user.can("view", o) =}{> /for <}
    {> for p in [pay]>>where("kind", "card") <}{= p.last4 =}{> /for <}{> for r in [result]>>where("ok") <}{= r.value =}{> /for <}
    {> for u in [user]>>where("role", "admin")>>where("age", n)>>where("name", note) <}{= u.name =}{> /for <}
    {> for name, rows in user.orders>>groupby("buyer.name") <}{= name.length =}{= rows.0.total =}{> /for <}
    {> for row in user.orders>>batch(2, fill_with=None) <}{= row>>length =}{> /for <}{> for k, v in user.scores.items>>dictsort(1) <}{= v + 1 =}{> /for <}
    {= user.joined>>date("Y") =}{= user.orders.0.placed>>timeago(user.joined) =}{= n>>round(method="ceil") =}{= n>>floatformat=>"2g" =}
    {= n>>number(1, style="percent", useGrouping=False) =}{= n>>number(places=n, notation=user.name) =}{= n>>currency("EUR", currencySign=None) =}
    {= user.joined>>date("long", timeStyle="short", timeZone=note) =}{= user.joined>>date(note) =}{= user.orders>>dictsort("id", locale=True)>>length =}
    {= user.name>>int(default=1) + 1 =}{= user.name>>indent(2, first=True) =}{= user.name>>urlize(rel=None) =}{= user.bio>>truncatechars(n)>>safe =}
    {= user.scores>>urlencode(page=2) =}<a {= {id: 1}>>attrs =} class="{= ["a", {b: n}]>>classes =}">{= user.name>>split(",")>>last>>up =}
    {= user.scores.values>>min =}{= user.loose>>map("x")>>sort>>first =}{= page.next>>number =}{= user.labels>>sort>>json =}`,
  loops: `{> for o in user.orders reversed <}{= forloop.counter =}{> for tag in o.tags <}{= forloop.parentloop.last =}{= tag.length =}{> /for <}{> empty <}-{> /for <}
    {> for k, v in user.scores <}{= k.length + v =}{> /for <}{> for k, v in user.prefs <}{= v.on =}{> /for <}{> for k in user.prefs.keys <}{= k =}{> /for <}
    {> for friend in user.friends <}{= friend.name =}{> /for <}{> for c in note <}{= c =}{> /for <}{> for k in user.address <}{= k =}{> /for <}
    {> for label, size in [["a", 1], ["b", 2]] <}{= label.length =}{= size.toFixed(1) =}{> /for <}{> for x in user.loose <}{= x.y =}{> /for <}
    {> for k, v in user.loose <}{= v.y =}{> /for <}{> for tab in [{id: "a"}, {id: "b", on: True}] <}{= tab.id =}{= tab.on ?? "" =}{> /for <}
    {> do n + 1 times <}{= iteration + 1 =}{> cycle "a" "b" as row silent <}{= row.length =}{> cycle row <}{> /do <}`,
  variables: `{> set total = 0 <}{> set best = None <}{> set found = False <}
    {> for o in user.orders <}{> set total = total + o.total <}{> set count = (count ?? 0) + 1 <}{> if not best or o.total > best.total <}{> set best = o <}{> set found = True <}{> /if <}{> /for <}
    {= total.toFixed(2) =}{= count =}{= best.total if best =}{> if found == True <}{> /if <}
    {> set x = 1 <}{> set x = "one" <}{= x.length =}{> if x == "two" <}{> /if <}{> set note = note or "none" <}{= note.length =}
    {> if n <}{> set size = "s" <}{> else <}{> set size = "l" <}{> /if <}{> component "card" title="a" size=size <}{> /component <}
    {> set text <}<b>{= n =}</b>{> /set <}{> component "card" title=text <}{> /component <}{> set ns = [] <}{> set _ = ns.push(1) <}
    {> if n <}{> set label = user.name <}{> /if <}{> if n <}{= label.length =}{> /if <}
    {> set housed = user.address is not None <}{> if housed <}{= user.address.city =}{> /if <}
    {> with a=user.name user=n <}{= a.length + user =}{> /with <}{> with user.orders as class <}{= class.length =}{> /with <}{> set größe = 1 <}{= größe =}`,
  composition: `{> from "forms" import field, plain as other <}{> import "forms" as forms <}{> from "old.njk" import legacy <}
    {> macro row(order: Order, depth = 0) <}{= order.total =}{= row(order, depth + 1) if depth < 2 =}{= field(site) =}{= user.name =}{> /macro <}
    {= row(user.orders.0) =}{= field("a", hint=note)>>trim =}{= forms.field("a", 3) =}{= other(1) =}{= legacy(1, 2).x =}{> call field("a") <}{= n =}{> /call <}
    {> component "card" title=user.fullName owner=(viewer ?? None) <}a{> slot foot <}{= n =}{> /slot <}{> /component <}{> component user.name x=1 <}{> /component <}
    {> with title="a" <}{> include "card" <}{> /with <}{> include "card" with title="a" only <}{> include "old.njk" <}
    {> for order in user.orders <}{> include "sound/parts/row" with size="s" <}{> /for <}{> component "sound/parts/box" owner=user <}{> /component <}
    {> push "s" once <}{= n =}{> /push <}{> stack "s" <}{> flush <}{> autoescape off <}{= n =}{> /autoescape <}
    {> comment <}{= gone =}{> /comment <}{> verbatim <}{= gone =}{> /verbatim <}{> now n as time <}{= time.any =}{> scoped <}{= given.by.it =}{> /scoped <}`,
  child: `{> extends "base" <}{> set heading = user.name <}{> block crumb <}{= crumb.length =}{= block.super =}{> /block <}
    {> block main <}{= heading.length =}{= crumbs>>length =}{= block.super>>trim =}{> /block <}`,
  kit: `{> import type { Role } from "../../src/types.js" <}{> from "forms" import field <}
    {> component "sound/parts/table" rows=user.orders class="a" @click="b()" hx-get=note hidden show=format ...{id: "c"} <}
      {> slot row(order, n, more = 1, last?) <}{= order.total + n + more =}{= user.name =}{> /slot <}{> slot never(a) <}{= a.b =}{> /slot <}
    {> /component <}
    {> component "card" ...{title: "a"} owner=user.manager /<}{= field("a", hint=user.nick) =}{= field(...["a"]) =}{= field(...{name: "a"}) =}
    {= [0, ...user.orders]>>length =}{= ({...user, age: "old"}).age.length =}{= t(...["a"]) =}{= ["a"].map(sum)>>length =}
    {> macro roles(all: typeof Role, money: { (n: number): string; sign: string }) <}{= all.Admin =}{= money.sign =}{= [1].map(money) =}{> /macro <}
    {> push "s" once=user.name first <}{> /push <}`,
  platform: `{> macro m(query: URLSearchParams, text: import("strana").Markup) <}
    {> for k, v in query <}{= v.length =}{> /for <}{> for pair in query <}{= pair.1.length =}{> /for <}{= t(text) =}{> /macro <}`,
  'child-of-untyped':
    '{> extends "sound/parts/frame" <}{> block main <}{= user.name =}{= section.length =}{> /block <}',
  'child-of-computed':
    '{> extends "base" if n else "old.njk" <}{> set a = 1 <}{> block main <}{= a + from_parent =}{> /block <}',
  'child-of-nunjucks': '{> extends "old.njk" <}{> block main <}{= user.name =}{> /block <}',
}

/** Templates that can be rendered with any data of their types. Between them they use every action. */
export const SOUND = {
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, body]) => [`views/sound/${name}.ptm`, HEAD.replace('../', '../../') + body]),
  ),
  'views/sound/parts/row.ptm': `{= order.total =}{= forloop.counter =}{> if size == "l" <}{> /if <}
    {> if flash <}{= flash.text =}{> /if <}{> if order.badge <}{= order.badge =}{> /if <}{> if False <}{> include "./row" <}{> /if <}`,
  'views/sound/parts/table.ptm': `{> props rows: unknown[], show?: (n: number) => string, ...rest <}<table {= rest>>attrs =}>{= rest.id =}
    {> for row in rows <}{= slots.row(row, forloop.counter) or "" =}{= show(1) if show =}{> /for <}{= slots[rows.length](1) =}{= slots.never =}`,
  'views/sound/parts/box.ptm': '{= owner.name =}{= slot =}{= from_the_request =}',
  'views/sound/parts/frame.ptm': '{= title =}{> set section = "a" <}{> block main <}{> /block <}',
  'views/sound/untyped.ptm': '{= anything.at.all =}{= "a">>t =}{> component "card" <}{> /component <}',
  'views/sound/django.dtl': `{% import type * as app from "@/types.js" %}\r\n{% props user: app.User, size = 2, free %}
    😀{% if user.address %}{{ user.address.city|truncatechars:size }}{% endif %}{{ free.form }}`,
}
