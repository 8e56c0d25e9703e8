# A submission that scores 100: prints the greatest common divisor of two numbers.
read -r a b
while [ "$b" -ne 0 ]; do
    remainder=$((a % b))
    a=$b
    b=$remainder
done
echo "$a"
