package Helper;
1;
