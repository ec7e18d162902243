# A constant with a full name is defined in that package.
# expect: safe
package Cfg;
use constant 'main::DEBUG' => 0;
package main;
print DEBUG ? 'on' : 'off';
#=== fixed
package Cfg;
use strict;
use constant 'main::DEBUG' => 0;
package main;
print DEBUG ? 'on' : 'off';
