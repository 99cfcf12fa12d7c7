;; Turns a batch of writes into UTF-8. `npm run build:kernel` assembles this file into kernel-binary.ts.
;;
;; The caller sees to it that everything fits, with 32 spare bytes after each area: loads and stores are whole vectors,
;; and what is stored past the end of one piece is overwritten by the next.
(module
  ;; At address 0 lie tables of eight bytes for each ASCII code: how HTML spells it, and the size of that in the last byte.
  ;; Code 0 needs no spelling, so address 0 has the traits of the output so far.
  ;; 1: it holds more than ASCII. 2: it holds half a surrogate pair, in the three bytes of any other unit.
  (import "host" "memory" (memory 1))

  ;; Each write is two i32. The first is the address of a text: its size, its traits, and then its bytes.
  ;; The second is the value after it, as a number shifted left by two, and its kind:
  ;;   0  UTF-16 units from $from, escaped     2  a whole number
  ;;   1  the same, as they are                3  a number of hundredths
  ;; For units, that number is their count shifted left by two, and the table to escape them by.
  ;; Gives the end of the output.
  (func (export "merge") (param $write i32) (param $writesEnd i32) (param $from i32) (param $to i32) (result i32)
    (local $text i32) (local $end i32) (local $left i32) (local $plain i32) (local $unit i32) (local $next i32)
    (local $traits i32) (local $escapes i32) (local $table i32) (local $bytes v128)
    (local.set $traits (i32.load (i32.const 0)))
    (loop $writes
      (local.set $text (i32.load (local.get $write)))
      (local.set $left (i32.load (local.get $text)))
      (local.set $end (i32.add (local.get $to) (local.get $left)))
      (local.set $traits (i32.or (local.get $traits) (i32.load offset=4 (local.get $text))))
      (if (i32.gt_u (local.get $left) (i32.const 1024))
        (then (memory.copy (local.get $to) (i32.add (local.get $text) (i32.const 8)) (local.get $left)))
        (else (loop $copy
          (v128.store (local.get $to) (v128.load offset=8 (local.get $text)))
          (v128.store offset=16 (local.get $to) (v128.load offset=24 (local.get $text)))
          (local.set $text (i32.add (local.get $text) (i32.const 32)))
          (br_if $copy (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end))))))
      (local.set $to (local.get $end))

      (local.set $next (i32.load offset=4 (local.get $write)))
      (local.set $left (i32.shr_u (local.get $next) (i32.const 2)))
      (block $written
        (br_if $written (i32.lt_u (local.get $next) (i32.const 2)))
        (if (i32.and (local.get $next) (i32.const 2)) (then
          (local.set $to (call $number (local.get $left) (i32.and (local.get $next) (i32.const 1)) (local.get $to)))
          (br $written)))
        ;; All ones for a value that is escaped, and zero for one that is not.
        (local.set $escapes (i32.sub (i32.and (local.get $next) (i32.const 1)) (i32.const 1)))
        (local.set $table (i32.and (local.get $left) (i32.const 3)))
        (local.set $left (i32.shr_u (local.get $left) (i32.const 2)))

        (loop $vector
          ;; Sixteen units as bytes. One that is not ASCII keeps its top bit set.
          (local.set $bytes (i8x16.narrow_i16x8_u
            (i16x8.min_u (v128.load (local.get $from)) (v128.const i16x8 255 255 255 255 255 255 255 255))
            (i16x8.min_u (v128.load offset=16 (local.get $from)) (v128.const i16x8 255 255 255 255 255 255 255 255))))
          (v128.store (local.get $to) (local.get $bytes))
          ;; How many need no work. Among all the codes with its low four bits, only one can be " & ' < or >.
          ;; One table spells the backslash too, so that is looked up in any.
          (local.set $plain (i32.ctz (i32.or
            (i32.or (i32.const 0x10000) (i8x16.bitmask (local.get $bytes)))
            (i32.and (local.get $escapes) (i8x16.bitmask (v128.or
              (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x5c)))
              (i8x16.eq (local.get $bytes) (i8x16.swizzle
                (v128.const i8x16 1 0 0x22 0 0 0 0x26 0x27 0 0 0 0 0x3c 0 0x3e 0)
                (v128.and (local.get $bytes) (v128.const i8x16 15 15 15 15 15 15 15 15 15 15 15 15 15 15 15 15))))))))))
          (if (i32.ge_u (local.get $plain) (local.get $left)) (then
            (local.set $to (i32.add (local.get $to) (local.get $left)))
            (local.set $from (i32.add (local.get $from) (i32.shl (local.get $left) (i32.const 1))))
            (br $written)))
          ;; With constant steps, the next load need not wait for this vector's result.
          (if (i32.eq (local.get $plain) (i32.const 16)) (then
            (local.set $to (i32.add (local.get $to) (i32.const 16)))
            (local.set $from (i32.add (local.get $from) (i32.const 32)))
            (local.set $left (i32.sub (local.get $left) (i32.const 16)))
            (br $vector)))
          (local.set $to (i32.add (local.get $to) (local.get $plain)))
          (local.set $from (i32.add (local.get $from) (i32.shl (local.get $plain) (i32.const 1))))
          (local.set $left (i32.sub (local.get $left) (local.get $plain)))
          (local.set $unit (i32.load16_u (local.get $from)))

          ;; One unit at a time, for as long as they are not ASCII.
          (loop $units
            (local.set $from (i32.add (local.get $from) (i32.const 2)))
            (local.set $left (i32.sub (local.get $left) (i32.const 1)))
            (block $encoded
              (if (i32.lt_u (local.get $unit) (i32.const 0x80)) (then
                (local.set $unit (i32.or (i32.shl (local.get $table) (i32.const 10)) (i32.shl (local.get $unit) (i32.const 3))))
                (i64.store (local.get $to) (i64.load (local.get $unit)))
                (local.set $to (i32.add (local.get $to) (i32.load8_u offset=7 (local.get $unit))))
                (br $encoded)))
              (local.set $traits (i32.or (local.get $traits) (i32.const 1)))
              (if (i32.lt_u (local.get $unit) (i32.const 0x800)) (then
                (i32.store16 (local.get $to) (i32.or (i32.const 0x80c0) (i32.or
                  (i32.shr_u (local.get $unit) (i32.const 6))
                  (i32.shl (i32.and (local.get $unit) (i32.const 63)) (i32.const 8)))))
                (local.set $to (i32.add (local.get $to) (i32.const 2)))
                (br $encoded)))
              (if (i32.eq (i32.and (local.get $unit) (i32.const 0xf800)) (i32.const 0xd800)) (then
                (local.set $next (i32.xor (i32.load16_u (local.get $from)) (i32.const 0xdc00)))
                (if (i32.and (i32.ne (local.get $left) (i32.const 0))
                      (i32.and (i32.lt_u (local.get $unit) (i32.const 0xdc00)) (i32.lt_u (local.get $next) (i32.const 0x400))))
                  (then
                    (local.set $unit (i32.add (local.get $next)
                      (i32.shl (i32.sub (local.get $unit) (i32.const 0xd7c0)) (i32.const 10))))
                    (i32.store (local.get $to) (i32.or (i32.const 0x808080f0) (i32.or
                      (i32.or
                        (i32.shr_u (local.get $unit) (i32.const 18))
                        (i32.shr_u (i32.and (local.get $unit) (i32.const 0x3f000)) (i32.const 4)))
                      (i32.or
                        (i32.shl (i32.and (local.get $unit) (i32.const 0xfc0)) (i32.const 10))
                        (i32.shl (i32.and (local.get $unit) (i32.const 63)) (i32.const 24))))))
                    (local.set $to (i32.add (local.get $to) (i32.const 4)))
                    (local.set $from (i32.add (local.get $from) (i32.const 2)))
                    (local.set $left (i32.sub (local.get $left) (i32.const 1)))
                    (br $encoded)))
                (local.set $traits (i32.or (local.get $traits) (i32.const 2)))))
              (i32.store (local.get $to) (i32.or (i32.const 0x8080e0) (i32.or
                (i32.shr_u (local.get $unit) (i32.const 12))
                (i32.or
                  (i32.shl (i32.and (local.get $unit) (i32.const 0xfc0)) (i32.const 2))
                  (i32.shl (i32.and (local.get $unit) (i32.const 63)) (i32.const 16))))))
              (local.set $to (i32.add (local.get $to) (i32.const 3))))
            (br_if $written (i32.eqz (local.get $left)))
            (br_if $units (i32.ge_u (local.tee $unit (i32.load16_u (local.get $from))) (i32.const 0x80))))
          (br $vector)))
      (br_if $writes (i32.lt_u (local.tee $write (i32.add (local.get $write) (i32.const 8))) (local.get $writesEnd))))
    (i32.store (i32.const 0) (local.get $traits))
    (local.get $to))

  ;; Writes a number below 2^30 as JavaScript does. Hundredths are never a whole number.
  (func $number (param $number i32) (param $isHundredths i32) (param $to i32) (result i32)
    (local $whole i32) (local $bound i32) (local $end i32) (local $tens i32)
    (local.set $whole (select (i32.div_u (local.get $number) (i32.const 100)) (local.get $number) (local.get $isHundredths)))
    (local.set $number (i32.sub (local.get $number) (i32.mul (local.get $whole) (i32.const 100))))
    (local.set $bound (i32.const 1))
    (local.set $tens (i32.div_u (local.get $whole) (i32.const 10)))
    (block $counted (loop $count
      (local.set $to (i32.add (local.get $to) (i32.const 1)))
      (br_if $counted (i32.gt_u (local.get $bound) (local.get $tens)))
      (local.set $bound (i32.mul (local.get $bound) (i32.const 10)))
      (br $count)))
    (local.set $end (local.get $to))
    (loop $digits
      (local.set $tens (i32.div_u (local.get $whole) (i32.const 10)))
      (i32.store8 (local.tee $to (i32.sub (local.get $to) (i32.const 1)))
        (i32.add (i32.const 0x30) (i32.sub (local.get $whole) (i32.mul (local.get $tens) (i32.const 10)))))
      (br_if $digits (local.tee $whole (local.get $tens))))
    (if (i32.eqz (local.get $isHundredths)) (then (return (local.get $end))))
    ;; The point and two digits, of which a last zero does not count.
    (local.set $tens (i32.div_u (local.get $number) (i32.const 10)))
    (local.set $number (i32.sub (local.get $number) (i32.mul (local.get $tens) (i32.const 10))))
    (i32.store (local.get $end) (i32.or (i32.const 0x30302e)
      (i32.or (i32.shl (local.get $tens) (i32.const 8)) (i32.shl (local.get $number) (i32.const 16)))))
    (i32.add (local.get $end) (select (i32.const 3) (i32.const 2) (local.get $number))))

  ;; Turns what `merge` wrote into UTF-16, halves of pairs included, and gives the end of that.
  (func (export "widen") (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $bytes v128) (local $plain i32) (local $lead i32) (local $point i32)
    (loop $vector
      (local.set $bytes (v128.load (local.get $from)))
      (v128.store (local.get $to) (i16x8.extend_low_i8x16_u (local.get $bytes)))
      (v128.store offset=16 (local.get $to) (i16x8.extend_high_i8x16_u (local.get $bytes)))
      (local.set $plain (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (local.get $bytes)))))
      (if (i32.ge_u (local.get $plain) (i32.sub (local.get $end) (local.get $from))) (then
        (return (i32.add (local.get $to) (i32.shl (i32.sub (local.get $end) (local.get $from)) (i32.const 1))))))
      (if (i32.eq (local.get $plain) (i32.const 16)) (then
        (local.set $from (i32.add (local.get $from) (i32.const 16)))
        (local.set $to (i32.add (local.get $to) (i32.const 32)))
        (br $vector)))
      (local.set $from (i32.add (local.get $from) (local.get $plain)))
      (local.set $to (i32.add (local.get $to) (i32.shl (local.get $plain) (i32.const 1))))
      (local.set $lead (i32.load8_u (local.get $from)))
      (loop $points
        ;; The lead byte's own bits, and then six from each byte that it announces.
        (local.set $point (i32.and (local.get $lead)
          (select (i32.const 31) (i32.const 15) (i32.lt_u (local.get $lead) (i32.const 0xe0)))))
        (loop $continuation
          (local.set $point (i32.or (i32.shl (local.get $point) (i32.const 6))
            (i32.and (i32.load8_u (local.tee $from (i32.add (local.get $from) (i32.const 1)))) (i32.const 63))))
          (br_if $continuation (i32.and (local.tee $lead (i32.shl (local.get $lead) (i32.const 1))) (i32.const 0x40))))
        (if (i32.gt_u (local.get $point) (i32.const 0xffff)) (then
          (i32.store16 (local.get $to) (i32.add (i32.const 0xd7c0) (i32.shr_u (local.get $point) (i32.const 10))))
          (local.set $to (i32.add (local.get $to) (i32.const 2)))
          (local.set $point (i32.or (i32.const 0xdc00) (i32.and (local.get $point) (i32.const 0x3ff))))))
        (i32.store16 (local.get $to) (local.get $point))
        (local.set $to (i32.add (local.get $to) (i32.const 2)))
        (if (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $end)) (then
          (br_if $points (i32.ge_u (local.tee $lead (i32.load8_u (local.get $from))) (i32.const 0x80))))))
      (br $vector))
    (unreachable)))
