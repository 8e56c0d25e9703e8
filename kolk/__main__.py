from kolk.cli import main

main()
