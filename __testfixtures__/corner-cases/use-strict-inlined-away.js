function f(){ let i=0; 'use strict'; for(;i<2;i++){ zz=i } return zz } console.log(f());
