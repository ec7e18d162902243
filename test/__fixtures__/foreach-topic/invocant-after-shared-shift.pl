# After &name; the first argument is no longer the invocant.
# expect: unsafe callee-reads-topic
package Form;
sub new { bless {}, shift }
sub html { '<form>' }
sub self_or_default { ref $_[0] eq 'Form' ? shift : Form->new }
sub add { &self_or_default; for (qw(top end)) { print "$_ ", $_[0]->html, "\n" } }
package Widget;
sub html { "<input $_>" }
package main;
Form->new->add(bless {}, 'Widget');
