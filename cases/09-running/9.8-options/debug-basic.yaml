section: 9.8
rule: Basic debugging names each stale target and says whether it was remade.
cases:
  - name: without-argument
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}}
    args: [--debug]
    expect:
      stdout: |
        {{lines}}
        {{any}}File 'out' does not exist.
        {{any}}Must remake target 'out'.
        built
        {{any}}Successfully remade target file 'out'.
  - name: newer-prerequisite
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}, out: {age: 50}}
    args: [--debug=b]
    expect:
      stdout: |
        {{lines}}
        {{any}}Prerequisite 'src' is newer than target 'out'.
        {{any}}Must remake target 'out'.
        built
        {{lines}}
  - name: only-first-letter-counts
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}}
    args: [--debug=banana]
    expect:
      stdout: |
        {{lines}}
        {{any}}Must remake target 'out'.
        built
        {{lines}}
  - name: upper-case
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}}
    args: [--debug=B]
    expect:
      stdout: |
        {{lines}}
        {{any}}Must remake target 'out'.
        built
        {{lines}}
  - name: names-the-target
    note: The manual has the target named, but does not say where or when. The wording is free.
    basis: observed
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}}
    args: [--debug=basic]
    expect:
      stdout: |
        {{lines}}
        {{any}}out{{any}}
        {{lines}}
        built
        {{lines}}
  - name: unknown-letter
    since: 4.0
    basis: quirk
    note: The value is nonsense, and a make that ignores it breaks no script.
    rule: An unknown debugging level is an error.
    makefile: |
      out: src ; @echo built
    files: {src: {age: 10}}
    steps:
      - args: [--debug=zebra]
        expect:
          stderr: |
            make: *** unknown debug level specification 'zebra'.  Stop.
          status: 2
          stderr_has: [zebra]
      - args: [--debug=none]
        expect: {stdout: "built\n"}
