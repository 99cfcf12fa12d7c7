/** The keys after which an editor should ask for completion inside a tag. */
export const TAG_TRIGGERS = [...`.>|"'/`]
/** The further ones of HTML and Emmet. */
export const TEXT_TRIGGERS = [...'<:!*]}$0123456789']
