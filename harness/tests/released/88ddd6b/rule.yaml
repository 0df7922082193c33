# Commit 88ddd6b wrote the baseline and the result beside this file from it. Never regenerate them.
section: 6.10
rule: Each key of the format keeps its meaning.
since: 3.81
basis: observed
requires: [sh]
cases:
  - name: leaves-files-unsaid
    makefile: "all: ; @touch junk old; rm Makefile\n"
    files: {old: ""}
    expect: {}
  - name: every-key
    note: A note.
    makefile: "out: in ; @cat in - >out; echo $(A) $$B {{xe9}}\nwait: ; @touch started; exec sleep 60\n"
    files:
      in: {text: one, age: 10, mode: 600}
      folder: {dir: true}
      link: {symlink: in}
      pipe: {fifo: true}
    env: {B: b}
    steps:
      - args: [A=a]
        stdin: two
        expect: {stdout: "a b {{xe9}}\n", files: {out: onetwo}, exact: [stdout], any_order: true}
      - remove: [in]
        age: {out: 100}
        terminal: [stderr]
        expect: {stderr: "make: {{any}}\n", stderr_has: [in], status: 2, absent: [in]}
      - args: [wait]
        signal: {name: SIGTERM, when: started, to: group}
        expect: {stderr: "{{lines}}\n", status: SIGTERM}
  - name: erratum
    makefile: "all: ; @echo gnu\n"
    erratum: example
    expect: {stdout: "manual\n"}
    gnu: {stdout: "gnu\n"}
  - name: conforms
    makefile: "all:\n"
    expect: {}
  - name: fails
    makefile: "all: ; @echo é >out\n"
    expect: {files: {out: other}, absent: [Makefile]}
  - name: skipped
    requires: [no-such-tool]
    expect: {}
