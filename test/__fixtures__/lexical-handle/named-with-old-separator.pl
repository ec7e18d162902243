# Another file names the handle as main'LOG.
# expect: unsafe shared-handle
require "log.pl"; open(LOG, ">a"); &log'put("x"); close(LOG); print -s "a", "\n";
#--- log.pl
package log; sub put { print main'LOG @_; } 1;
