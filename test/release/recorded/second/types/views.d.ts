// Written by "strana types". Run it again when a view or its props change.
import type {} from 'strana'

declare module 'strana' {
  interface Views {
    "hello.ptm": {
      "name": string
      "site": string
      "page"?: (number) | undefined
    }
    "hello": Views["hello.ptm"]
  }
}
