# Env and a :FIELDS tag import variables that no list shows with a sigil.
# expect: none
use Env 'proxy';
use File::stat ':FIELDS';
sub set_proxy { $proxy = 'none'; print $proxy, $ENV{proxy} }
sub is_folder { $st_mode = 0; stat '.'; print $st_mode ? 'yes' : 'no' }
set_proxy();
is_folder();
