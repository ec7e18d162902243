# A method of that name blanks the loop's item.
# expect: unsafe callee-overwrites-topic
package Fix; sub new { bless {}, shift } sub blank { $_ = '' } package main; sub clean { my ($fx, @l) = @_; for (@l) { $fx->blank if /^-/ } "@l" } print clean(Fix->new, qw(a -b c)), "\n";
