# A use would add BEGIN to the symbols that the package lists.
# expect: unsafe symbols-listed
package Cmd; sub add { 1 } sub list { join ",", sort keys %Cmd:: } sub run { &{"Cmd::$_[0]"}() } print list(), "\n";
