// How a browser's own style sheet lays elements out. Any other element is taken to be inline.

const set = (names: string) => new Set(names.split(' '))

export const VOID = set('area base br col embed hr img input link meta param source track wbr')

/** Their content is not HTML. */
export const RAW = set('script style title textarea iframe xmp noembed noframes plaintext')

/** White space in them shows, or is part of a value. */
export const PREFORMATTED = new Set([...RAW, ...set('pre listing math text desc foreignobject')])

/** White space on either side of their tags does not show. */
export const BLOCKS = set(
  'address article aside blockquote body br caption center col colgroup dd details div dl dt fieldset figcaption figure ' +
    'footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre search ' +
    'section summary table tbody td tfoot th thead tr ul',
)

/** They stand in a line, but white space at the edges of their content does not show. */
export const INLINE_BLOCKS = set('audio button datalist dialog meter progress select svg video')

/** They take no room, so the text on their two sides meets. */
export const HIDDEN = set('base link meta param script source style title track')

/** No text directly in them shows. */
export const TEXTLESS = set('head html optgroup select svg')
