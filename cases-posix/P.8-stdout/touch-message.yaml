section: P.8
rule: Under `-t` a message on standard output names each file that is touched.
cases:
  - name: names-the-file
    makefile: |
      .POSIX:
      pebble:
      	@false
    args: [-t]
    expect:
      stdout: |
        {{any}}pebble{{any}}
      files: {pebble: ""}
      exact: [stdout]
  - name: one-for-each-file
    makefile: |
      .POSIX:
      pebble: boulder
      	@false
      boulder:
      	@false
    args: [-t]
    expect:
      stdout: |
        {{any}}boulder{{any}}
        {{any}}pebble{{any}}
      exact: [stdout]
    writes: [boulder, pebble]
