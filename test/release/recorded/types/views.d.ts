// Written by `strana compile`.
declare const views: { readonly format: number }
export default views
