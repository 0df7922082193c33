section: 9.8
rule: Without `-O`, the output of parallel recipes appears as it is written.
cites: [9.8/65, 5.4.2/1, 9.8/85, 5.4/3, 5.7.1/2, 5.7.3/14, 5.7.3/15]
cases:
  - name: interleaved
    rule: Without `-O`, the output of a sub-make and of a parallel recipe appears as it is written.
    makefile: |
      all: a b
      a: ; @$(MAKE) inner
      inner: ; @echo a1; echo >p; read x <q; echo a2
      b: ; @read x <p; echo b1; echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-s, -j3]
    expect:
      stdout: |
        a1
        b1
        a2
