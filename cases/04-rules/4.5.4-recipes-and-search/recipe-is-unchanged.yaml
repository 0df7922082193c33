section: 4.5.4
rule: Directory search changes the automatic variables, and never the text of a recipe.
cases:
  - name: written-name-stays
    makefile: |
      VPATH = lib
      out: in ; echo in $<
    files:
      lib/in: ""
    expect:
      stdout: |
        echo in lib/in
        in lib/in

  - name: every-list-has-the-folders
    makefile: |
      VPATH = one two
      out: a b a ; @echo '[$@] [$<] [$^] [$+] [$?]'
    files:
      out: {age: 20}
      one/a: {age: 30}
      two/b: {age: 10}
    expect:
      stdout: |
        [out] [one/a] [one/a two/b] [one/a two/b one/a] [two/b]

  - name: folder-and-file-parts
    makefile: |
      VPATH = lib/sub
      out: in ; @echo '[$(<D)] [$(<F)]'
    files:
      lib/sub/in: ""
    expect:
      stdout: |
        [lib/sub] [in]

  - name: both-names-of-one-file
    basis: observed
    makefile: |
      VPATH = lib
      out: in lib/in ; @echo '[$^] [$+]'
    files:
      lib/in: ""
    expect:
      stdout: |
        [lib/in] [lib/in lib/in]
