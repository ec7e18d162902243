# A callback from outside the project may read the module's variable.
# expect: unsafe public-variable
use Walker;
print Walker::visit(sub { 'seen' }), "\n";
#--- Walker.pm
package Walker;
sub visit { local $path = '/a'; return $_[0]->() . $path }
1;
