# The fixed part of a name tells which handles it can mean.
# expect: unsafe aliased-handle
# expect: safe
open(PART_A, '<', \"a\n") or die;
open(REST, '<', \"b\n") or die;
for $key ('A') { $from = "PART_$key"; print scalar <$from> }
print <REST>;
#=== fixed
open(PART_A, '<', \"a\n") or die;
open(my $rest_fh, '<', \"b\n") or die;
for $key ('A') { $from = "PART_$key"; print scalar <$from> }
print <$rest_fh>;
