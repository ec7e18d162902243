# A second loop goes on from the first one's counter.
# expect: manual read-after-loop
for ($i = 0; $i < 2; $i++) { print "$i\n" }
for (; $i < 4; $i++)       { print "$i\n" }
