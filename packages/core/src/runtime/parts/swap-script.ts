/*
 * What a browser runs for each batch of changes. A change's HTML is in one of the <template> elements right before the
 * script. All of them are put in place at once, and their scripts then run in the page's order, each waiting for the
 * last to load. The source is sent without its comments and indentation, so each statement needs its semicolon.
 */
const SOURCE = `
((queue, isLoading) => (prefix, changes, isLast) => {
  const doc = document, markers = {}, toRun = new Map, added = [], me = doc.currentScript;
  const findMarkers = (root) => {
    for (let walker = doc.createTreeWalker(root, 128), node; node = walker.nextNode(); )
      if (node.data.startsWith(prefix)) (markers[node.data.slice(prefix.length)] ??= []).push(node);
    for (const template of root.querySelectorAll("template")) if (template.content) findMarkers(template.content);
  };
  const siblingsFrom = (node, test) => node && test(node) ? [node, ...siblingsFrom(node.nextSibling, test)] : [];
  const goOn = () => { while (!isLoading && queue.length) queue.shift()(); };
  const contents = changes.map(() => me.parentNode.removeChild(me.previousElementSibling).content).reverse();
  me.remove();
  findMarkers(doc);

  changes.forEach(([after, until, runsScripts], i) => markers[after]?.forEach((start, nth) => {
    const end = markers[until]?.[nth], content = contents[i].cloneNode(true);
    // A comment opens no <body>, so the marker may have been left before it.
    if (doc.contains(start) && !doc.body.contains(start) && (!doc.head.contains(end ?? start) ||
        [...content.children].some((child) => !child.matches("meta,link,style,script,title,noscript,template"))))
      doc.body.prepend(...siblingsFrom(start, (node) => node.nodeType == 8));
    if (end) {
      // The fallback may have opened a <tbody>, or left an end tag out.
      while (!end.parentNode.contains(start)) end.parentNode.replaceWith(...end.parentNode.childNodes);
      const range = new Range;
      range.setStartAfter(start);
      range.setEndBefore(end);
      range.deleteContents();
    }
    if (runsScripts) for (const script of content.querySelectorAll("script")) toRun.set(script, doc.importNode(script, true));
    findMarkers(content);
    added.push(...content.children);
    // A script that has been in a document without a window never runs, which leaves that to its copy.
    const inert = doc.implementation.createHTMLDocument().body;
    inert.append(content);
    const parent = (end ?? start).parentNode;
    end ? end.before(...inert.childNodes) : start.after(...inert.childNodes);
    const row = parent.tagName == "TABLE" && parent.querySelector(":scope>tr");
    if (row) {
      let next = row, rows = [];
      for (; next && (!next.tagName || next.matches("tr,script,template")); next = next.nextSibling) rows.push(next);
      const last = row.previousElementSibling;
      if (last?.matches("tbody")) last.append(...rows);
      else (next?.matches("tbody") ? next : parent.insertBefore(doc.createElement("tbody"), next)).prepend(...rows);
    }
  }));

  for (const script of doc.querySelectorAll("script")) {
    const copy = toRun.get(script);
    if (copy) queue.push(() => {
      isLoading = copy.src && !copy.hasAttribute("async") && !copy.noModule && /^$|module|javascript/.test(copy.type);
      if (isLoading) for (const event of ["load", "error"]) copy.addEventListener(event, () => { isLoading = false; goOn(); });
      script.isConnected ? script.replaceWith(copy) : doc.head.appendChild(copy).remove();
    });
  }
  queue.push(() => added.forEach((element) => element.isConnected && self.htmx?.process(element)));
  if (isLast) for (const marker of Object.values(markers).flat()) {
    const { previousSibling: before, nextSibling: next } = marker;
    marker.remove();
    if (before?.nodeType == 3 && next?.nodeType == 3) { before.appendData(next.data); next.remove(); }
  }
  goOn();
})([])`

export const SWAP_SCRIPT = SOURCE.replace(/\n\s*(?:\/\/.*)?/g, '').replace(/ ?([=,;?:{}]|=>|&&|\|\|) /g, '$1')
