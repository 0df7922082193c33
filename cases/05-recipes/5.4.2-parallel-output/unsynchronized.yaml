section: 5.4.2
rule: By default the output of parallel recipes appears as it is written.
cites: [5.4.2/1, 5.4.2/9, 4.3/2, 5.4/3]
cases:
  - name: mixed-on-one-line
    makefile: |
      all: a b
      a:
      	@printf 'a1 '; echo >p; read x <q; echo a2
      b:
      	@read x <p; printf 'b '; echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        a1 b a2
  - name: none-cancels-an-earlier-mode
    rule: A later `-Onone` cancels an earlier `-O`.
    basis: observed
    since: 4.0
    makefile: |
      all: a b
      a:
      	@printf 'a1 '; echo >p; read x <q; echo a2
      b:
      	@read x <p; printf 'b '; echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Otarget, -Onone]
    expect:
      stdout: |
        a1 b a2
