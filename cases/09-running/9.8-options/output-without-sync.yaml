section: 9.8
rule: Without `-O`, the output of parallel recipes appears as it is written.
cites: [9.8/65, 5.4.2/1]
cases:
  - name: interleaved
    makefile: |
      all: a b
      a: ; @echo a1; echo >p; read x <q; echo a2
      b: ; @read x <p; echo b1; echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2]
    expect:
      stdout: |
        a1
        b1
        a2
