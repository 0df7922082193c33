section: 8.7
rule: It is a fatal error if `$(file)` cannot open or write its file.
cases:
  - name: read-only-file
    cites: [8.7/4, 9.2/9, 5.1.2/2, 9/7]
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file >out,new)
    files:
      out:
        text: |
          old
        mode: 444
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: out: Permission denied.  Stop.
      status: 2
      files:
        out: |
          old
  - name: append-to-a-read-only-file
    cites: [8.7/4, 9.2/9, 5.1.2/2, 9/7]
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file >>out,new)
    files:
      out:
        text: |
          old
        mode: 444
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: out: Permission denied.  Stop.
      status: 2
      files:
        out: |
          old
  - name: read-only-folder
    cites: [8.7/4, 9.2/9, 5.1.2/2, 9/7]
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file >d/out,new)
    files: {d: {dir: true, mode: 555}}
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: d/out: Permission denied.  Stop.
      status: 2
      absent: [d/out]
  - name: without-text
    cites: [8.7/4, 9.2/9, 5.1.2/2, 8.7/9, 9/7]
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file >out)
    files:
      out:
        text: |
          old
        mode: 444
    args: [first, second]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: out: Permission denied.  Stop.
      status: 2
      files:
        out: |
          old
  - name: fatal-although-errors-are-ignored
    cites: [8.7/4, 9.2/9, 5.1.2/2, 9/7]
    makefile: |
      first: ; @echo first
      second: ; @echo second$(file >out,new)
      third: ; @echo third
    files:
      out:
        text: |
          old
        mode: 444
    args: [-k, -i, first, second, third]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** open: out: Permission denied.  Stop.
      status: 2
  - name: file-size-limit
    cites: [8.7/4, 8.6/6, 8.6/9, 9.2/9, 5.1.2/2, 9/7]
    makefile: |
      ten = 0 1 2 3 4 5 6 7 8 9
      big = $(foreach a,$(ten),$(foreach b,$(ten),$(foreach c,$(ten),$(ten))))
      first: ; @echo first
      second: ; @echo second$(file >out,$(big))
    args: [first, second]
    inherit: {limits: {file_bytes: 8192}, ignored_signals: [SIGXFSZ]}
    expect:
      stdout: |
        first
      stderr: |
        Makefile:4: *** write: out: File too large.  Stop.
      status: 2
    writes: [out]
  - name: write-only-file
    cites: [8.7/2, 8.7/15, 8.7/5]
    rule: Appending needs no permission to read.
    makefile: |
      $(file >>out,new)
      all: ; @chmod 644 out
    files:
      out:
        text: |
          old
        mode: 200
    inherit: {unprivileged: true}
    expect:
      files:
        out: |
          old
          new
  - name: existing-file-in-a-read-only-folder
    cites: [8.7/2, 8.7/14, 8.7/5, 8.7/15]
    rule: An existing file is overwritten in place, so its folder need not be writable.
    makefile: |
      $(file >d/out,new)
      all: ; @cat d/out
    files:
      d/out: |
        old
      d: {dir: true, mode: 555}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        new
    writes: [d/out]
