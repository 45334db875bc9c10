title: Radio
author: Ada
