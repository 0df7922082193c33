"""Large makefiles work, and endless ones stop at the limits of docs/oracle.md."""

import pytest
from oracle_support import outcome, run


def test_a_chain_of_10000_prerequisites(tmp_path):
    chain = "".join(f"t{n}: t{n + 1}\n" for n in range(10_000))
    done = run(tmp_path, f"t0: v = inherited\n{chain}t10000: ; @echo $@ $(v)\n", "-r")
    assert outcome(done) == (0, "t10000 inherited\n", "")


def test_a_chain_of_10000_variables(tmp_path):
    chain = "".join(f"v{n} = $(v{n + 1})\n" for n in range(10_000))
    assert outcome(run(tmp_path, f"{chain}v10000 = end\nall: ; @echo $(v0)\n")) == (0, "end\n", "")


def test_call_5000_deep(tmp_path):
    makefile = (
        "reverse = $(if $1,$(call reverse,$(wordlist 2,5000,$1)) $(firstword $1))\n"
        f"list := $(call reverse,{' '.join(map(str, range(5000)))})\n"
        "all: ; @echo $(words $(list)) $(firstword $(list)) $(lastword $(list))\n"
    )
    assert outcome(run(tmp_path, makefile)) == (0, "5000 4999 0\n", "")


def test_a_value_of_10_mb(tmp_path):
    makefile = f"v := {'abcdefg.c ' * 1_000_000}\nall: ; @echo $(words $(v:.c=.o)) $(file >out,$(v))\n"
    assert outcome(run(tmp_path, makefile)) == (0, "1000000\n", "")
    assert (tmp_path / "out").stat().st_size == 10_000_001


ENDLESS = {
    "call": ("f = $(call f)\n$(call f)\n", "recursion is more than 20000 levels deep"),
    "call-with-a-growing-argument": ("f = $(call f,$1$1)\n$(call f,x)\n", "is longer than 268435456 bytes"),
    "call-through-functions": (
        "f = $(strip $(foreach x,1,$(if a,$(or ,$(call f)))))\n$(call f)\n",
        "recursion is more than 20000 levels deep",
    ),
    "eval": ("f = $(eval $(value f))\n$(f)\n", "recursion is more than 20000 levels deep"),
    "include": ("include Makefile\n", "recursion is more than 20000 levels deep"),
    "restart": (
        "include part\npart: force ; @touch -t 2001010100$$((10 + 0$(MAKE_RESTARTS:%=+%) % 2)) $@\nforce:\n",
        "the makefiles have been remade 100 times",
    ),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_endless_recursion_ends_in_an_error(tmp_path, name):
    makefile, message = ENDLESS[name]
    done = run(tmp_path, makefile)
    assert done.returncode == 2
    assert done.stderr.endswith(f"{message}.  Stop.\n")
    assert done.stderr.count("\n") == 1


def test_endless_sub_makes_end_in_an_error(tmp_path):
    done = run(tmp_path, "all: ; @$(MAKE) -s\n", env={"MAKELEVEL": "198"})
    assert done.returncode == 2
    assert done.stderr.startswith("make-oracle[201]: *** sub-makes are more than 200 levels deep.  Stop.\n")
