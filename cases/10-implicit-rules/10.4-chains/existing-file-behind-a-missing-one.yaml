section: 10.4
rule: An intermediate file that exists is remade like any other when it is out of date.
cases:
  - name: out-of-date-file-is-remade
    cites: [10.4/9, 10.4/11, 10.4/13, 4.2/15, 10.5.3/12, 4.9/18, 8.13/12, 4.3/2]
    erratum: existing-intermediate-looked-through
    note: The manual treats an intermediate file differently only if it does not exist. GNU make leaves an existing one out of date if it is the prerequisite of a missing one, and its own prerequisites are older than the final target.
    makefile: |
      .SECONDARY: gone stale
      out: gone ; @echo $@
      gone: stale ; @echo $@
      stale: src ; @echo $@; touch $@
      $(info read)
    files: {stale: {age: 30}, src: {age: 20}, out: {age: 10}}
    expect:
      stdout: |
        read
        stale
        gone
        out
    gnu:
      stdout: |
        read
        make: 'out' is up to date.
    writes: [stale]
  - name: up-to-date-file-is-left
    cites: [10.4/9, 10.4/11, 10.4/13, 4.2/15, 10.5.3/12, 4.9/18, 9.8/85, 4.3/2, 10.4/14]
    makefile: |
      .SECONDARY: gone fresh
      out: gone ; @echo $@
      gone: fresh ; @echo $@
      fresh: src ; @echo $@
    files: {src: {age: 30}, fresh: {age: 20}, out: {age: 10}}
    steps:
      - args: [-s]
        expect: {}
      - age: {fresh: 1}
        expect:
          stdout: |
            gone
            out
