section: 10.5.3
rule: The D and F forms of `$<`, `$^`, `$+` and `$?` split each name in the list.
cases:
  - name: first
    cites: [10.5.3/45, 10.5.3/46, 10.5.3/48, 10.5.3/59, 4.2/15]
    makefile: |
      out: x/a b ; @echo $(<D) $(<F)
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}}
    expect:
      stdout: |
        x a
  - name: all
    basis: observed
    makefile: |
      out: x/a b x/a y/z/c ; @echo $(^D) / $(^F)
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}}
    expect:
      stdout: |
        x . y/z / a b c
  - name: repeated
    cites: [10.5.3/31, 10.5.3/48, 10.5.3/52, 10.5.3/61, 4.2/15]
    makefile: |
      out: x/a b x/a ; @echo $(+D) / $(+F)
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}}
    expect:
      stdout: |
        x . x / a b a
  - name: newer
    cites: [10.5.3/48, 10.5.3/52, 10.5.3/62, 8.2/39, 4.2/15]
    makefile: |
      out: x/a y/z/c b ; @echo $(sort $(?D)) / $(sort $(?F))
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}}
    expect:
      stdout: |
        . x / a b
  - name: same-directory-is-repeated
    cites: [10.5.3/48, 10.5.3/60, 4.2/15]
    makefile: |
      out: x/a x/d ; @echo $(^D)
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}, x/d: ""}
    expect:
      stdout: |
        x x
  - name: empty-lists
    basis: observed
    makefile: |
      none: ; @echo '[$(<D)$(<F)$(^D)$(^F)$(+D)$(?D)$(*D)]'
    files: {x/a: {age: 10}, b: {age: 10}, y/z/c: {age: 50}, out: {age: 30}}
    expect:
      stdout: |
        []
